package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The level arguments of {@code uplevel} and {@code upvar}. */
final class Levels {
  static final Value CALLER = Value.constant("1");

  private Levels() {}

  /** Whether the word is meant as a level, rather than as the start of a script. */
  static boolean looksLikeLevel(Value word) {
    if (word.isPureList() && word.asList().size() > 1) {
      return false;
    }
    String text = word.toString();
    return text.startsWith("#")
        || (!text.isEmpty() && Characters.isDigit(text.charAt(0)))
        || numberOf(word) >= 0;
  }

  static Frame resolve(Interp interp, Value level) {
    Frame current = interp.frame();
    boolean absolute = !level.isLong() && level.toString().startsWith("#");
    Value number = absolute ? Value.of(level.toString().substring(1)) : level;
    int count = numberOf(number);
    Frame frame = null;
    if (count >= 0 && count <= current.level()) {
      frame = current.atLevel(absolute ? count : current.level() - count);
    }
    if (frame == null) {
      throw TclException.error("bad level \"" + level + "\"", "TCL", "LOOKUP", "LEVEL", level);
    }
    return frame;
  }

  /** Negative for what is no level. Like any of Tcl's 32-bit integers, a level may wrap around. */
  private static int numberOf(Value word) {
    return word.isLong() && word.asLong() >= -0xffffffffL && word.asLong() <= 0xffffffffL
        ? (int) word.asLong()
        : -1;
  }
}
