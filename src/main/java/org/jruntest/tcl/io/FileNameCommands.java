package org.jruntest.tcl.io;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code file} that work on names. */
final class FileNameCommands {
  private FileNameCommands() {}

  static void fill(Ensemble file) {
    file.add("dirname", "name", (in, args) -> Value.of(FileNames.dirname(divisible(in, args))))
        .add("tail", "name", (in, args) -> Value.of(FileNames.tail(divisible(in, args))))
        .add("extension", "name", (in, args) -> Value.of(FileNames.extension(args.string(0))))
        .add("rootname", "name", (in, args) -> Value.of(FileNames.rootname(args.string(0))))
        .add(
            "join",
            "name ?name ...?",
            (in, args) -> Value.of(FileNames.join(args.from(0).toStrings())))
        .add("split", "name", (in, args) -> Value.from(FileNames.split(args.string(0))))
        .add(
            "pathtype",
            "name",
            (in, args) -> Value.of(FileNames.isAbsolute(args.string(0)) ? "absolute" : "relative"))
        .add(
            "normalize",
            "name",
            (in, args) -> Value.of(FileAccess.of(in).normalize(args.string(0))))
        .add(
            "nativename",
            "name",
            (in, args) -> Value.of(FileNames.tidy(FileAccess.of(in).expandHome(args.string(0)))))
        .add("separator", "?name?", (in, args) -> ofFileSystem(args, "/"))
        .add("system", "name", (in, args) -> ofFileSystem(args, "native"))
        .add("volumes", "", (in, args) -> Value.of("/"));
  }

  /** A name that is only a home directory must be expanded before it can be taken apart. */
  private static String divisible(Interp interp, Args args) {
    String name = args.string(0);
    boolean isHome = name.startsWith("~") && FileNames.tidy(name).indexOf('/') < 0;
    return isHome ? FileAccess.of(interp).normalize(name) : name;
  }

  /** There is one file system, which has every name but the empty one. */
  private static Value ofFileSystem(Args args, String property) {
    if (args.has(0) && args.get(0).isEmpty()) {
      throw TclException.error("unrecognised path", "TCL", "LOOKUP", "FILESYSTEM", "");
    }
    return Value.of(property);
  }
}
