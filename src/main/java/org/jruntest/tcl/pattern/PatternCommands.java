package org.jruntest.tcl.pattern;

import org.jruntest.tcl.eval.Interp;

/** Defines {@code regexp} and {@code regsub}. */
public final class PatternCommands {
  private PatternCommands() {}

  public static void install(Interp interp) {
    MatchWatcher watcher = MatchWatcher.of(interp);
    interp.define(
        "regexp",
        "?-option ...? exp string ?matchVar? ?subMatchVar ...?",
        0,
        Integer.MAX_VALUE,
        (in, args) -> RegexpCommand.run(in, args, watcher));
    interp.define(
        "regsub",
        "?-option ...? exp string subSpec ?varName?",
        0,
        Integer.MAX_VALUE,
        RegsubCommand::run);
  }
}
