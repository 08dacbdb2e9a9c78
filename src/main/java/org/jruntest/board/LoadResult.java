package org.jruntest.board;

import org.jruntest.tcl.value.Value;

/** What became of a program that was run on a board: the outcome to record, and its output. */
public record LoadResult(String outcome, String output) {
  public static final LoadResult UNTESTED = new LoadResult("untested", "");

  /** The same without the empty output, as the loaders for boards with a shell have it. */
  public static final Value NO_PROGRAM = Value.constant(UNTESTED.outcome());

  /** The board failed, not the program. Suites invert "fail" for programs that should fail. */
  public static final LoadResult UNRESOLVED = new LoadResult("unresolved", "");

  public static LoadResult of(CommandResult run) {
    return new LoadResult(run.succeeded() ? "pass" : "fail", run.output());
  }

  public Value toValue() {
    return Value.list(outcome, output);
  }

  /** The first word of what a load procedure returned, which need not be a list. */
  static String outcomeOf(Value result) {
    return result.toString().strip().split("\\s", 2)[0];
  }
}
