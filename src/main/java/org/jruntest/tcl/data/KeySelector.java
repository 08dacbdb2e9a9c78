package org.jruntest.tcl.data;

import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The {@code -index} option: which part of each element is sorted on, or searched. */
final class KeySelector {
  static final KeySelector WHOLE_ELEMENT = new KeySelector(TclList.EMPTY);

  private final TclList path;

  private KeySelector(TclList path) {
    this.path = path;
  }

  static KeySelector parse(Value option) {
    TclList path = option.asList();
    for (int i = 0; i < path.size(); i++) {
      try {
        requireUsable(path.get(i));
      } catch (TclException e) {
        throw e.addContext("-index option item number " + i);
      }
    }
    return new KeySelector(path);
  }

  private static void requireUsable(Value index) {
    if (!Index.canSelect(index)) {
      throw TclException.error(
          "index \"" + index + "\" cannot select an element from any list",
          "TCL",
          "VALUE",
          "INDEXOUTOFRANGE");
    }
  }

  boolean isWholeElement() {
    return path.isEmpty();
  }

  /** The position that the first index names in a group of the size; 0 if there is no index. */
  int leadingPosition(int size) {
    return path.isEmpty() ? 0 : Index.resolve(path.get(0), size - 1);
  }

  KeySelector withoutLeading() {
    return path.isEmpty() ? this : new KeySelector(path.subList(1, path.size()));
  }

  Value select(Value element) {
    Value current = element;
    for (int i = 0; i < path.size(); i++) {
      current = current.asList().get(position(current, path.get(i)));
    }
    return current;
  }

  /** The positions, level by level, of the element's key. */
  TclList locate(Value element) {
    TclList.Builder positions = new TclList.Builder();
    Value current = element;
    for (Value index : path) {
      int position = position(current, index);
      positions.add(Value.of(position));
      current = current.asList().get(position);
    }
    return positions.build();
  }

  TclList path() {
    return path;
  }

  private static int position(Value sublist, Value index) {
    int size = sublist.asList().size();
    int position = Index.resolve(index, size - 1);
    if (position < 0 || position >= size) {
      throw TclException.error(
          "element " + position + " missing from sublist \"" + sublist + "\"",
          "TCL",
          "OPERATION",
          "LSORT",
          "INDEXFAILED");
    }
    return position;
  }
}
