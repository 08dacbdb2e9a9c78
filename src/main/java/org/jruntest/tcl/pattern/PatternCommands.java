package org.jruntest.tcl.pattern;

import org.jruntest.tcl.eval.Interp;

/** Defines {@code regexp} and {@code regsub}. */
public final class PatternCommands {
  private PatternCommands() {}

  public static void install(Interp interp) {
    interp.define(
        "regexp",
        "?-option ...? exp string ?matchVar? ?subMatchVar ...?",
        0,
        Integer.MAX_VALUE,
        RegexpCommand::run);
    interp.define(
        "regsub",
        "?-option ...? exp string subSpec ?varName?",
        0,
        Integer.MAX_VALUE,
        RegsubCommand::run);
  }
}
