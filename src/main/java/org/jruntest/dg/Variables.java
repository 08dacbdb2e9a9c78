package org.jruntest.dg;

import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The names of the variables through which directives, suites and {@code dg-test} communicate. */
final class Variables {
  /** Global: the action for a test without {@code dg-do}. */
  static final String DEFAULT_ACTION = "dg-do-what-default";

  /** Global: how the tool writes a line number, as a format. */
  static final String LINE_FORMAT = "dg-linenum-format";

  /** Global: whether the tool runs the test itself, so that its output holds no errors. */
  static final String BATCH_MODE = "dg-interpreter-batch-mode";

  // The rest are locals of dg-test, which suites reach with upvar.

  /** A {@link Plan}. */
  static final String PLAN = "dg-do-what";

  /** A list of {@link ExpectedMessage}. */
  static final String MESSAGES = "dg-messages";

  /** P or F, for whether the output should match, and then any pattern. */
  static final String OUTPUT_PATTERN = "dg-output-text";

  static final String EXCESS_EXPECTED = "dg-excess-errors-flag";
  static final String EXTRA_FLAGS = "dg-extra-tool-flags";
  static final String FINAL_CODE = "dg-final-code";
  static final String NAME = "name";
  static final String FILE = "prog";
  static final String FLAGS = "tool_flags";
  static final String TOOL_OUTPUT = "comp_output";
  static final String OUTPUT_FILE = "output_file";

  private Variables() {}

  /** The list's element, or nothing if it is too short. */
  static Value element(Value list, int index) {
    TclList elements = list.asList();
    return index < elements.size() ? elements.get(index) : Value.EMPTY;
  }
}
