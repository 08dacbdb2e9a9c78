package org.jruntest.tcl.format;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Defines {@code format}, {@code scan}, {@code binary} and {@code zlib}. */
public final class FormatCommands {
  private FormatCommands() {}

  public static void install(Interp interp) {
    interp.define(
        "format",
        "formatString ?arg ...?",
        (in, args) -> Value.of(Printer.print(args.string(0), args.from(1))));
    interp.define("zlib", new Ensemble(ZlibCommand::addSubcommands).calling("command"));
    interp.define("scan", "string format ?varName ...?", FormatCommands::scan);
    interp.define("binary", new Ensemble(BinaryCommand::addSubcommands));
  }

  private static Value scan(Interp interp, Args args) {
    TclList names = args.from(2);
    ScanResult result = ScanFormat.parse(args.string(1), names.size()).scan(args.string(0));
    if (names.isEmpty()) {
      return result.isExhausted() ? Value.EMPTY : result.toList();
    }
    return Value.of(result.isExhausted() ? -1 : assign(interp.frame(), names, result));
  }

  /** Sets every variable that can be set, before it reports the first that cannot. */
  private static int assign(Frame frame, TclList names, ScanResult result) {
    int assigned = 0;
    TclException failure = null;
    for (int i = 0; i < names.size(); i++) {
      Value value = result.get(i);
      try {
        if (value != null) {
          frame.set(names.get(i), value);
          assigned++;
        }
      } catch (TclException e) {
        failure = failure == null ? e : failure;
      }
    }
    if (failure != null) {
      throw failure;
    }
    return assigned;
  }
}
