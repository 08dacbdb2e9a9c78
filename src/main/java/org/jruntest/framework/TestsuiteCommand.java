package org.jruntest.framework;

import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code testsuite} procedure: feature tests, and the names of files in the suite. */
final class TestsuiteCommand {
  private static final List<String> CALLS =
      List.of(
          "testsuite file",
          "testsuite can call",
          "testcase group",
          "testcase group begin",
          "testcase group end",
          "testcase group eval");

  /** The flags of {@code testsuite file}; of two that contradict each other, the later counts. */
  private static final class FileQuery {
    boolean inObjectTree;
    boolean hypothetical;
    @Nullable String anchor;
    TclList names = TclList.EMPTY;
  }

  private final Interp interp;
  private final Globals globals;
  private final FileAccess files;

  TestsuiteCommand(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
    this.files = FileAccess.of(interp);
  }

  void define() {
    interp.defineProcedure("testsuite", "subcommand args", (unused, args) -> dispatch(args));
    interp.defineProcedure("testsuite_can", "argv", (unused, args) -> can(args.list(0)));
    interp.defineProcedure("testsuite_file", "argv", (unused, args) -> file(args.list(0)));
  }

  private Value dispatch(Args args) {
    if (!args.get(0).is("can") && !args.get(0).is("file")) {
      throw unknownSubcommand("testsuite", args);
    }
    return interp.call("testsuite_" + args.get(0), args.from(1));
  }

  static TclException unknownSubcommand(String command, Args args) {
    String call = command + " " + args.get(0) + " " + ListFormat.format(args.from(1));
    return TclException.error("unknown \"" + command + "\" command: " + call);
  }

  private static Value can(TclList words) {
    if (words.isEmpty() || !words.get(0).is("call")) {
      throw TclException.error("unknown feature test:  testsuite can " + ListFormat.format(words));
    }
    return Value.of(CALLS.contains(ListFormat.format(words.subList(1, words.size()))));
  }

  private Value file(TclList words) {
    FileQuery query = parse(words);
    if (query.anchor == null) {
      throw TclException.error(
          "testsuite file requires one of -top|-test\n but was given: " + ListFormat.format(words));
    }
    String path = globals.text(query.inObjectTree ? Global.TESTBUILDDIR : Global.TESTSUITEDIR);
    if (query.anchor.equals("-test")) {
      path = FileNames.join(path, scriptDirectoryInSuite());
    }
    for (Value name : query.names) {
      path = FileNames.join(path, name.toString());
    }
    if (!query.hypothetical) {
      provide(FileNames.dirname(path), query.inObjectTree);
    }
    return Value.of(path);
  }

  private String scriptDirectoryInSuite() {
    return interp
        .call(Proc.RELATIVE_FILENAME, globals.get(Global.TESTSUITEDIR), globals.get(Global.TESTDIR))
        .toString();
  }

  private static FileQuery parse(TclList words) {
    FileQuery query = new FileQuery();
    int next = 0;
    while (next < words.size() && words.get(next).toString().startsWith("-")) {
      String flag = words.get(next++).toString();
      if (flag.equals("--")) {
        break;
      }
      switch (flag) {
        case "-source", "-object" -> query.inObjectTree = flag.equals("-object");
        case "-top", "-test" -> query.anchor = flag;
        case "-hypothetical" -> query.hypothetical = true;
        default -> throw TclException.error("testsuite file: unrecognized flag " + flag);
      }
    }
    query.names = words.subList(next, words.size());
    return query;
  }

  private void provide(String directory, boolean mayCreate) {
    if (mayCreate) {
      interp.call(TclCommand.FILE, "mkdir", directory);
    } else if (!files.isDirectory(directory)) {
      throw TclException.error("directory '" + directory + "' does not exist");
    }
  }
}
