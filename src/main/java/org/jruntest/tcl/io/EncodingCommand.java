package org.jruntest.tcl.io;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.encoding.Encodings;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code encoding}. */
final class EncodingCommand {

  private EncodingCommand() {}

  static void fill(Ensemble encoding) {
    encoding
        .add(
            "convertfrom",
            "?encoding? data",
            (interp, args) ->
                Value.of(
                    chosen(interp, args).decode(Encoding.BINARY.encode(args.last().toString()))))
        .add(
            "convertto",
            "?encoding? data",
            (interp, args) ->
                Value.of(
                    Encoding.BINARY.decode(chosen(interp, args).encode(args.last().toString()))))
        .add("dirs", "?dirList?", EncodingCommand::directories)
        .add("names", "", (interp, args) -> Value.from(Encodings.names()))
        .add("system", "?encoding?", EncodingCommand::system);
  }

  private static Encoding chosen(Interp interp, Args args) {
    return args.has(1) ? Encodings.named(args.string(0)) : SystemEncoding.of(interp).get();
  }

  /** The list is only kept: every encoding is built in. */
  private static Value directories(Interp interp, Args args) {
    SystemEncoding system = SystemEncoding.of(interp);
    if (args.has(0)) {
      try {
        system.setDirectories(args.list(0).toValue());
      } catch (TclException e) {
        throw TclException.error(
            "expected directory list but got \"" + args.get(0) + "\"",
            "TCL",
            "OPERATION",
            "ENCODING",
            "BADPATH");
      }
    }
    return system.directories();
  }

  private static Value system(Interp interp, Args args) {
    SystemEncoding system = SystemEncoding.of(interp);
    if (!args.has(0)) {
      return Value.of(system.get().name());
    }
    system.set(args.get(0).isEmpty() ? Encoding.LATIN_1 : Encodings.named(args.string(0)));
    return Value.EMPTY;
  }
}
