package org.jruntest.framework;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.posix.FileQueries;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures that look for files and directories. */
final class FileSearch {
  /** Directories that hold a suite's support files or its history, and never tests. */
  private static final Set<String> NOT_TESTS =
      Set.of("testsuite", "config", "lib", ".git", ".svn", "CVS", "RCS", "SCCS");

  private static final int ANCESTORS_SEARCHED = 4;

  private final Interp interp;
  private final FileAccess files;

  FileSearch(Interp interp) {
    this.interp = interp;
    this.files = FileAccess.of(interp);
  }

  /** Defines the procedures that configuration files may use. */
  void defineEarly() {
    interp.defineProcedure("findfile", "args", (unused, args) -> findFile(args));
    interp.defineProcedure(
        "lookfor_file", "dir name", (unused, args) -> lookUpwards(args.string(0), args.string(1)));
  }

  void define() {
    interp.defineProcedure(Proc.GETDIRS, "args", (unused, args) -> getDirs(args));
    interp.defineProcedure(
        Proc.FIND, "rootdir pattern", (unused, args) -> find(args.string(0), args.string(1)));
    interp.defineProcedure(Proc.WHICH, "file", (unused, args) -> which(args.get(0)));
    interp.defineProcedure(
        Proc.RELATIVE_FILENAME,
        "base destination",
        (unused, args) ->
            Value.of(
                PathText.relative(absoluteParts(args.string(0)), absoluteParts(args.string(1)))));
  }

  /** The arguments are a path, and optionally the answers for when it exists and when not. */
  private Value findFile(Args args) {
    String path = args.string(0, "");
    Verbose.say(interp, 2, "Seeing if " + path + " exists.");
    if (files.exists(path)) {
      Verbose.say(interp, 1, "Found file, returning " + args.string(1, path));
      return Value.of(args.string(1, path));
    } else if (args.has(2)) {
      Verbose.say(interp, 1, "Didn't find file " + path + ", returning " + args.get(2));
      return args.get(2);
    }
    Verbose.say(interp, 1, "Didn't find file, returning " + FileNames.tail(path));
    return interp.call(Proc.TRANSFORM, FileNames.tail(path));
  }

  private List<String> absoluteParts(String path) {
    return interp
        .call(TclCommand.FILE, "split", path.startsWith("/") ? path : files.normalize(path))
        .asList()
        .toStrings();
  }

  private Value lookUpwards(String start, String name) {
    String directory = start;
    for (int i = 0; i <= ANCESTORS_SEARCHED; i++) {
      String path = FileNames.join(directory, name);
      if (files.exists(path)) {
        return Value.of(path);
      }
      directory = PathText.parent(FileNames.join(files.directory(), directory));
    }
    return Value.EMPTY;
  }

  private Value getDirs(Args args) {
    boolean recursive = args.string(0, "").equals("-all");
    int first = recursive ? 1 : 0;
    List<String> found = new ArrayList<>();
    for (Directory root : Directory.matching(interp, args.string(first, "."))) {
      visitBelow(root, args.string(first + 1, "*"), recursive, each -> found.add(each.path()));
    }
    return Value.from(found);
  }

  private Value find(String rootPath, String pattern) {
    List<String> found = new ArrayList<>();
    if (!rootPath.isEmpty()) {
      List<Directory> roots = Directory.matching(interp, rootPath);
      roots.forEach(root -> visitBelow(root, "*", true, each -> found.addAll(each.files(pattern))));
      roots.forEach(root -> found.addAll(root.files(pattern)));
    }
    return Value.from(found);
  }

  private void visitBelow(
      Directory parent, String pattern, boolean recursive, Consumer<Directory> visitor) {
    for (String path : parent.subdirectories(pattern)) {
      String name = FileNames.tail(path);
      if (!NOT_TESTS.contains(name)) {
        Directory directory = new Directory(interp, path);
        visitor.accept(directory);
        if (recursive && !name.equals(".") && !name.equals("..")) {
          visitBelow(directory, pattern, true, visitor);
        }
      }
    }
  }

  /** Suites pass whole commands, such as a compiler with its flags. A path may have spaces too. */
  private Value which(Value command) {
    TclList words = command.asList();
    String first = words.isEmpty() ? "" : words.get(0).toString();
    Value found = locate(first);
    return found.is("0") && !command.is(first) && command.toString().contains("/")
        ? locate(command.toString())
        : found;
  }

  private Value locate(String program) {
    if (program.contains("/")) {
      return files.allows(program, FileQueries.Access.EXECUTE)
          ? Value.of(files.normalize(program))
          : Value.FALSE;
    }
    Value searchPath = interp.globals().find(Global.ENV, "PATH");
    return searchPath == null ? Value.FALSE : searchPath(searchPath.toString(), program);
  }

  private Value searchPath(String searchPath, String program) {
    for (String directory : searchPath.split(":", -1)) {
      String path = FileNames.join(directory, program);
      if (files.allows(path, FileQueries.Access.EXECUTE)) {
        String chosen = files.normalize(path);
        Verbose.say(interp, 2, "Choosing " + chosen);
        return Value.of(chosen);
      } else if (files.exists(path)) {
        interp.call(
            Proc.WARNING, "file " + files.normalize(path) + " exists but is not executable");
      }
    }
    return Value.FALSE;
  }
}
