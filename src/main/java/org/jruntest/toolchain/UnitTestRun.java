package org.jruntest.toolchain;

import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedure {@code host_execute}: runs a unit test, and records the results that it prints. */
final class UnitTestRun {
  /** How long a program may be silent, unless the global {@code timeout} allows more. */
  private static final int SILENT_SECONDS = 300;

  /** For {@code expect}, whose result then names what happened. */
  private static final Object[] CASES = {
    "-re",
    "^[^\n]*\n",
    "list line",
    "full_buffer",
    "list part",
    "eof",
    "list eof",
    "timeout",
    "list timeout"
  };

  private final Interp interp;
  private final String program;
  private boolean ended;

  private UnitTestRun(Interp interp, String program) {
    this.interp = interp;
    this.program = program;
  }

  /** Returns nothing if the program ran to its end, and otherwise what went wrong. */
  static Value run(Interp interp, Args args) {
    if (!args.has(0)) {
      return Value.of("No executable specified.");
    }
    interp.call(Proc.VERBOSE, "The executable is " + args.get(0), 2);
    interp.call(Proc.VERBOSE, "The arguments are " + args.from(1).toValue(), 2);
    return Value.of(new UnitTestRun(interp, args.string(0)).execute(args.from(1)));
  }

  private String execute(TclList arguments) {
    String path = program.startsWith("/") ? program : "./" + program;
    if (!interp.call(TclCommand.FILE, "exists", path).asBoolean()) {
      interp.call(Proc.PERROR, "The executable, \"" + program + "\" is missing", 0);
      return "No source file found";
    }
    interp.frame().set("timeout", patience());
    TclList spawn =
        new TclList.Builder().add("spawn").add("-noecho").add(path).addAll(arguments).build();
    Spawns.of(interp).inBatch(() -> interp.evalWords(spawn));
    return readResults() ? awaitEnd() : abandon();
  }

  private int patience() {
    Value wanted = interp.globals().find(Global.TIMEOUT);
    return wanted != null && wanted.isLong()
        ? Math.max(wanted.asInt(), SILENT_SECONDS)
        : SILENT_SECONDS;
  }

  /** Tells whether the output ended, as opposed to falling silent. */
  private boolean readResults() {
    StringBuilder line = new StringBuilder();
    while (true) {
      Value event = interp.call(TclCommand.EXPECT, CASES);
      if (event.is("timeout")) {
        return false;
      }
      line.append(interp.frame().get("expect_out", "buffer"));
      if (!event.is("part")) {
        record(line.toString());
        line.setLength(0);
      }
      if (event.is("eof")) {
        return true;
      }
    }
  }

  private void record(String line) {
    UnitTestLine result = UnitTestLine.parse(line);
    if (result != null && !ended) {
      interp.evalWords(TclList.from(result.command()));
      ended = result.isLast();
    }
  }

  private String awaitEnd() {
    interp.call(TclCommand.CATCH, "close");
    TclList status = interp.call(TclCommand.WAIT).asList();
    boolean killed = status.size() > 5 && status.get(4).is("CHILDKILLED");
    return killed ? program + " was killed by " + status.get(5) : "";
  }

  private String abandon() {
    String problem = "Timed out executing test case";
    interp.call(Proc.WARNING, problem);
    interp.call(Proc.CLOSE_WAIT_PROGRAM, interp.frame().get("spawn_id"), interp.call("exp_pid"));
    return problem;
  }
}
