package org.jruntest.dg;

import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * The procedure {@code dg-test}: obeys a file's directives, runs the tool on it, and checks what
 * came out. Its state is in the {@link Variables} of its frame and is read afresh at each step,
 * because the suite's procedures change it.
 */
final class TestRun {
  /** The globals that directives can use by their plain names. */
  private static final Object[] VISIBLE_GLOBALS = {
    Variables.DEFAULT_ACTION,
    Variables.LINE_FORMAT,
    Variables.BATCH_MODE,
    "srcdir",
    "tool",
    "host_triplet",
    "target_triplet",
    "errorCode",
    "errorInfo"
  };

  /** What {@code $text} stands for in a directive: a pattern for any plain words. */
  private static final String ANY_TEXT = "[- A-Za-z0-9.;\"_:'`()!#=+?&*]*";

  private static final String REFUSE_UNKNOWN =
      "::apply {args {error \"unknown dg option: $args\"}}";

  private final Interp interp;
  private final Frame frame;
  private final Results results;

  private TestRun(Interp interp) {
    this.interp = interp;
    frame = interp.frame();
    results = new Results(interp);
  }

  /** Takes any switches, the file, the flags for the tool, and those that dg-options replaces. */
  static Value run(Interp interp, Args args) {
    boolean keepOutput = false;
    int first = 0;
    while (args.has(first) && args.string(first).startsWith("-")) {
      String option = args.string(first++);
      if (option.equals("--")) {
        break;
      } else if (!option.equals("-keep-output")) {
        return complain(interp, "illegal argument: " + option);
      }
      keepOutput = true;
    }
    if (args.size() != first + 3) {
      return complain(interp, "missing arguments in call");
    }
    TestRun test = new TestRun(interp);
    test.start(args.get(first), args.get(first + 1), args.get(first + 2));
    if (test.obeyDirectives() && test.isSupported() && test.check() && !keepOutput) {
      return test.removeOutput();
    }
    return Value.EMPTY;
  }

  private static Value complain(Interp interp, String problem) {
    interp.call(Proc.CLONE_OUTPUT, "ERROR: dg-test: " + problem);
    return Value.EMPTY;
  }

  private void start(Value file, Value flags, Value defaultExtraFlags) {
    interp.call("global", VISIBLE_GLOBALS);
    frame.set(Variables.FILE, file);
    frame.set(Variables.FLAGS, flags);
    frame.set("default_extra_tool_flags", defaultExtraFlags);
    frame.set("text", ANY_TEXT);
    frame.set(Variables.NAME, flags.isEmpty() ? nameOf(file) : nameOf(file) + " " + flags);
    frame.set(
        Variables.PLAN, Plan.byDefault(frame.get(Variables.DEFAULT_ACTION).toString()).toValue());
    frame.set(Variables.EXTRA_FLAGS, defaultExtraFlags);
    frame.set(Variables.MESSAGES, Value.EMPTY);
    frame.set(Variables.EXCESS_EXPECTED, 0);
    frame.set(Variables.OUTPUT_PATTERN, Selection.EXPECTED_TO_PASS.letter);
    frame.set(Variables.FINAL_CODE, Value.EMPTY);
  }

  private String nameOf(Value file) {
    String name = interp.call(Proc.DG_TRIM_DIRNAME, frame.get(Global.SRCDIR), file).toString();
    return name.startsWith("/") ? TestNames.withFolder(interp, file) : name;
  }

  /** Tells whether every directive worked. */
  private boolean obeyDirectives() {
    TclList directives = interp.call(Proc.DG_GET_OPTIONS, frame.get(Variables.FILE)).asList();
    Namespace global = interp.globalNamespace();
    Value usualHandler = global.unknownHandler();
    global.setUnknownHandler(Value.of(REFUSE_UNKNOWN));
    try {
      for (Value directive : directives) {
        if (!obey(directive)) {
          return false;
        }
      }
      return true;
    } finally {
      global.setUnknownHandler(usualHandler);
    }
  }

  private boolean obey(Value directive) {
    frame.set("op", directive);
    interp.call(Proc.VERBOSE, "Processing option: " + directive, 3);
    try {
      interp.eval(directive);
      return true;
    } catch (TclException e) {
      interp.recordError(e);
      String problem = results.name() + ": " + e.getMessage() + " for \"" + directive + "\"";
      // DejaGnu's summaries have this error twice. The second leaves the next result unspoilt.
      interp.call(Proc.PERROR, problem + "\n");
      interp.call(Proc.PERROR, problem, 0);
      return false;
    }
  }

  private boolean isSupported() {
    if (plan().isSkipped()) {
      interp.call("unsupported", results.name());
      interp.call(Proc.VERBOSE, results.name() + " not supported on this target, skipping it", 3);
      return false;
    }
    return true;
  }

  /** Tells whether the test went on to its end. */
  private boolean check() {
    runTool();
    if (!new OutputCheck(interp).run()) {
      return false;
    }
    if (plan().action().equals("run")) {
      new ExecutionCheck(interp).run(plan());
    }
    if (!frame.get(Variables.FINAL_CODE).isEmpty()) {
      runFinalCode();
    }
    return true;
  }

  private void runTool() {
    String flags = frame.get(Variables.FLAGS) + " " + frame.get(Variables.EXTRA_FLAGS);
    Value outcome =
        interp.call(
            frame.get(Global.TOOL) + "-dg-test", frame.get(Variables.FILE), plan().action(), flags);
    frame.set(Variables.TOOL_OUTPUT, Variables.element(outcome, 0));
    frame.set(Variables.OUTPUT_FILE, Variables.element(outcome, 1));
  }

  /** The code runs as a procedure: suites count on that one level between theirs and this. */
  private void runFinalCode() {
    String code =
        frame.get(Variables.FINAL_CODE).toString().replace("\\{", "{").replace("\\}", "}");
    frame.set(Variables.FINAL_CODE, code);
    interp.call("proc", "dg-final-proc", "args", code);
    interp.call(Proc.VERBOSE, "Running dg-final tests.", 3);
    interp.call(Proc.VERBOSE, "dg-final-proc:\n" + code, 4);
    try {
      interp.call("dg-final-proc", frame.get(Variables.FILE));
    } catch (TclException e) {
      interp.recordError(e);
      interp.call(Proc.PERROR, results.name() + ": error executing dg-final: " + e.getMessage(), 0);
    }
  }

  /** Returns 1 if the file stays after all, 0 if it is gone, and nothing if it is to be kept. */
  private Value removeOutput() {
    if (frame.get(Variables.BATCH_MODE).asBoolean()) {
      return Value.EMPTY;
    }
    return interp.call(
        TclCommand.CATCH,
        Value.list("file", "delete", "-force", "--", frame.get(Variables.OUTPUT_FILE)));
  }

  private Plan plan() {
    return Plan.from(frame.get(Variables.PLAN));
  }
}
