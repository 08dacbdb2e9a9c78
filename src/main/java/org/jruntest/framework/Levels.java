package org.jruntest.framework;

import org.jruntest.tcl.value.Value;

/** Compares counts and levels as Tcl's operators do, since suites pass stray words for them. */
final class Levels {
  private Levels() {}

  static boolean reach(Value given, Value needed) {
    if (given.isLong() && needed.isLong()) {
      return given.asLong() >= needed.asLong();
    }
    return given.isNumber() && needed.isNumber()
        ? given.asDouble() >= needed.asDouble()
        : given.toString().compareTo(needed.toString()) >= 0;
  }
}
