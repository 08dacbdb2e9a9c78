package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.script.Sourcing;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures that find and load Tcl files. An error in such a file ends the run. */
final class FileLoading {
  static final String LIBRARY = "library file";

  /** Libraries that DejaGnu 1.6.3 lacks, whose names a suite may have taken. */
  private static final Set<String> YIELD_TO_SUITE =
      Set.of("util-defs.exp", "mondfe.exp", "xsh.exp", "specs.exp");

  private static final String LOADED = "loaded_libs";

  private final Interp interp;
  private final Globals globals;
  private final FileAccess files;

  FileLoading(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
    this.files = FileAccess.of(interp);
  }

  void define() {
    interp.defineProcedure(Proc.LOAD_FILE, "args", (unused, args) -> loadFiles(args));
    interp.defineProcedure(
        Proc.SEARCH_AND_LOAD_FILE,
        "type filelist dirlist",
        (unused, args) -> Value.of(loadFirst(args.string(0), args.list(1), args.list(2))));
    interp.defineProcedure(Proc.LOAD_LIB, "file", (unused, args) -> loadLibrary(args.string(0)));
    interp.defineProcedure(
        Proc.LOAD_TOOL_INIT, "file", (unused, args) -> loadToolInit(args.string(0)));
  }

  /** Calls {@code search_and_load_file}, and tells whether it found a file. */
  static boolean search(Interp interp, String type, List<String> names, List<String> directories) {
    return interp.call(Proc.SEARCH_AND_LOAD_FILE, type, names, directories).asBoolean();
  }

  /** Loads each of the files that exists, or with {@code -1} only the first. */
  private Value loadFiles(Args args) {
    boolean onlyFirst = args.string(0, "").equals("-1");
    int first = onlyFirst ? 1 : 0;
    boolean found = false;
    for (Value file : args.from(args.string(first, "").equals("--") ? first + 1 : first)) {
      found |= loadIfExists(file.toString());
      if (found && onlyFirst) {
        break;
      }
    }
    return Value.of(found);
  }

  private boolean loadIfExists(String path) {
    Verbose.say(interp, 2, "Looking for " + path);
    if (!files.exists(path)) {
      return false;
    }
    Verbose.say(interp, 1, "Found " + path);
    TclException error = Sourcing.attempt(interp, path, "$file\"");
    if (error != null) {
      throw Fatal.exit(interp, "ERROR: tcl error sourcing " + path + ".\n" + error.errorInfo());
    }
    return true;
  }

  private boolean loadFirst(String type, TclList names, TclList directories) {
    for (Value directory : directories) {
      for (Value name : names) {
        String path = FileNames.join(directory.toString(), name.toString());
        Verbose.say(interp, 2, "Looking for " + type + " " + path);
        if (files.exists(path)) {
          load(type, path);
          return true;
        }
      }
    }
    return false;
  }

  private void load(String type, String path) {
    if (type.equals(LIBRARY)) {
      Verbose.say(interp, 1, "Loading " + path);
    } else {
      interp.call(TclCommand.SEND_USER, "Using " + path + " as " + type + ".\n");
    }
    TclException error = Sourcing.attempt(interp, path, "$filename\" error");
    if (error != null) {
      String heading = "ERROR: tcl error sourcing " + type + " " + path + ".\n";
      throw Fatal.exit(interp, heading + error.result() + "\n" + error.errorInfo());
    }
  }

  private Value loadLibrary(String name) {
    interp.watching().once(Thing.global(LOADED).element(name), () -> loadLibraryOnce(name));
    return Value.EMPTY;
  }

  private void loadLibraryOnce(String name) {
    if (isFirstLoad(name)
        && !search(interp, LIBRARY, Value.of(name).asList().toStrings(), libraryPath(name))) {
      throw Fatal.exit(interp, "ERROR: Couldn't find library file " + name + ".");
    }
  }

  private List<String> libraryPath(String name) {
    String libdir = globals.text(Global.LIBDIR);
    String aboveSources = FileNames.dirname(FileNames.dirname(globals.text(Global.SRCDIR)));
    List<String> path = new ArrayList<>();
    path.add("../lib");
    path.add(aboveSources + "/dejagnu/lib");
    path.add(globals.text(Global.TESTSUITEDIR) + "/lib");
    path.add(".");
    path.add(FileNames.dirname(aboveSources) + "/dejagnu/lib");
    path.addAll(globals.list(Global.LIBDIRS));
    String vendors = Installations.vendors(interp);
    if (vendors != null) {
      path.addAll(1, List.of(vendors, vendors + "/lib"));
    }
    path.addAll(YIELD_TO_SUITE.contains(name) ? path.size() : 1, List.of(libdir, libdir + "/lib"));
    return path;
  }

  private Value loadToolInit(String name) {
    String suite = globals.text(Global.TESTSUITEDIR);
    List<String> path =
        List.of(suite + "/lib/tool", suite + "/lib", globals.text(Global.SRCDIR) + "/lib");
    if (isFirstLoad("tool/" + name) && !search(interp, "tool init file", List.of(name), path)) {
      interp.call(Proc.WARNING, "Couldn't find tool init file");
      Hints.of(interp).checkTool(globals.text(Global.TOOL), path);
    }
    return Value.EMPTY;
  }

  private boolean isFirstLoad(String name) {
    boolean first = !interp.globals().exists(LOADED, name);
    interp.globals().set(LOADED, name, "");
    return first;
  }
}
