package org.jruntest.dg;

import org.jruntest.framework.FilePicks;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Loop;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The loop of {@code dg-runtest}. */
record FileLoop(Interp interp, TclList files, Value flags, Value extraFlags) implements Loop {
  private static final String ONE_FILE = "::jruntest::dg_file";

  /** Stands for the body that the loop would have in Tcl. */
  private static final Value BODY = Value.constant(FilePicks.FILTER);

  static void define(Interp interp) {
    interp.define(
        ONE_FILE,
        "file flags extraFlags",
        (in, args) -> new FileLoop(in, args.range(0, 1), args.get(1), args.get(2)).run(0));
  }

  @Override
  public Value body() {
    return BODY;
  }

  @Override
  public int rounds() {
    return files.size();
  }

  @Override
  public String script(int round) {
    return Value.list(ONE_FILE, files.get(round), flags, extraFlags).toString();
  }

  @Override
  public Value run(int round) {
    Value file = files.get(round);
    if (interp.call(Proc.RUNTEST_FILE_P, interp.globals().get(Global.RUNTESTS), file).asBoolean()) {
      interp.call(Proc.VERBOSE, "Testing " + TestNames.withFolder(interp, file));
      interp.call(Proc.DG_TEST, file, flags, extraFlags);
    }
    return Value.EMPTY;
  }
}
