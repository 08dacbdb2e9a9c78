package org.jruntest.tcl.data;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads and changes nested dictionaries, given one key for each level. */
final class DictPath {
  private DictPath() {}

  /** The value under the key; it is an error if there is none. */
  private static Value get(TclDict dict, Value key) {
    Value value = dict.get(key.toString());
    if (value == null) {
      throw TclException.error(
          "key \"" + key + "\" not known in dictionary", "TCL", "LOOKUP", "DICT", key);
    }
    return value;
  }

  /** The value at the end of the path; it is an error if there is none. */
  static Value get(Value root, TclList path) {
    Value current = root;
    for (int i = 0; i < path.size(); i++) {
      current = get(current.asDict(), path.get(i));
    }
    return current;
  }

  /** The value at the end of the path; null if a key is missing. */
  static @Nullable Value find(Value root, TclList path) {
    Value current = root;
    for (int i = 0; i < path.size() && current != null; i++) {
      current = current.asDict().get(path.get(i).toString());
    }
    return current;
  }

  /** The root with the value at the path, and with any dictionaries that were missing on it. */
  static Value set(Value root, TclList path, Value value) {
    if (path.isEmpty()) {
      return value;
    }
    TclDict dict = root.asDict();
    Value inner = value;
    if (path.size() > 1) {
      Value old = dict.get(path.get(0).toString());
      inner = set(old == null ? Value.EMPTY : old, path.subList(1, path.size()), value);
    }
    return dict.with(path.get(0), inner).toValue();
  }

  /** The root with the dictionary at the path, which must exist, changed. */
  static Value change(Value root, TclList path, UnaryOperator<TclDict> change) {
    return set(root, path, change.apply(get(root, path).asDict()).toValue());
  }
}
