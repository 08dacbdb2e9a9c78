package org.jruntest.tcl.data;

import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads and replaces an element of nested lists, given one index for each level. */
final class ListPath {
  private ListPath() {}

  /** The path that a command's index arguments give: a single one may be a list of indices. */
  static TclList of(TclList arguments) {
    if (arguments.size() != 1 || Index.isValid(arguments.get(0))) {
      return arguments;
    }
    try {
      return arguments.get(0).asList();
    } catch (TclException notAList) {
      // Using it reports a bad index, which is the more helpful error.
      return arguments;
    }
  }

  /** The element at the index; null if that is outside the list. */
  static @Nullable Value element(TclList list, Value index) {
    int position = Index.resolve(index, list.size() - 1);
    return position >= 0 && position < list.size() ? list.get(position) : null;
  }

  /** The element at the end of the path; empty if the path leaves the lists. */
  static Value get(Value root, TclList path) {
    Value current = root;
    for (int i = 0; i < path.size(); i++) {
      Value element = element(current.asList(), path.get(i));
      current = element == null ? Value.EMPTY : element;
    }
    return current;
  }

  /** The root with another element at the path. An index just past a list's end appends. */
  static Value set(Value root, TclList path, Value element) {
    if (path.isEmpty()) {
      return element;
    }
    TclList list = root.asList();
    int position = Index.resolve(path.get(0), list.size() - 1);
    if (position < 0 || position > list.size()) {
      throw TclException.error("list index out of range", "TCL", "OPERATION", "LSET", "BADINDEX");
    }
    TclList rest = path.subList(1, path.size());
    return position == list.size()
        ? list.appended(set(Value.EMPTY, rest, element)).toValue()
        : list.with(position, set(list.get(position), rest, element)).toValue();
  }
}
