package org.jruntest.run.plan;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.framework.Directory;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.run.options.Script;
import org.jruntest.run.startup.Hints;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.Value;

/** Finds the scripts of one pass, in the order in which they run. */
public final class Discovery {

  private final Interp interp;
  private final Globals globals;

  public Discovery(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  public List<Script> scripts() {
    List<String> directories = topDirectories();
    List<Script> scripts = scriptsNamedByPath();
    if (scripts.isEmpty()) {
      for (String directory : admitted(directories)) {
        addScriptsBelow(directory, scripts);
      }
    }
    List<String> ignored = globals.list(Global.IGNORETESTS);
    scripts.removeIf(script -> ignored.contains(script.fileName()));
    if (Hints.of(interp).wantsSelection()) {
      explainGaps(scripts, directories);
    }
    return scripts;
  }

  private void explainGaps(List<Script> selected, List<String> directories) {
    List<String> unused = new ArrayList<>(interp.globals().keys(Script.NAMED));
    unused.removeIf(name -> selectsAny(name, selected));
    if (!unused.isEmpty()) {
      List<String> paths = new ArrayList<>();
      for (String directory : directories) {
        paths.addAll(interp.call(Proc.FIND, directory, "*.exp").asList().toStrings());
      }
      for (String name : unused) {
        Hints.of(interp).unusedScript(name, paths);
      }
    }
    if (selected.isEmpty()) {
      Hints.of(interp).nothingSelected();
    }
  }

  private boolean selectsAny(String name, List<Script> selected) {
    Set<String> byPath =
        new HashSet<>(new Directory(interp, globals.text(Global.TESTSUITEDIR)).files(name));
    for (Script script : selected) {
      if (script.fileName().equals(name)
          || script.path().equals(name)
          || byPath.contains(script.path())) {
        return true;
      }
    }
    return false;
  }

  private List<String> topDirectories() {
    List<String> directories = toolDirectories(globals.text(Global.TESTSUITEDIR));
    if (directories.isEmpty()) {
      String srcdir = globals.text(Global.SRCDIR);
      interp.call(
          TclCommand.SEND_ERROR, "WARNING: could not find testsuite; trying " + srcdir + ".\n");
      directories = List.of(srcdir);
    }
    Verbose.say(interp, 2, "Top level testsuite dirs are " + Value.from(directories));
    globals.set("test_top_dirs", directories);
    globals.set(Global.DIR, directories.get(directories.size() - 1));
    return directories;
  }

  /** The directories named after the tool, except each that lies in the one before it. */
  private List<String> toolDirectories(String root) {
    List<String> kept = new ArrayList<>();
    for (String directory :
        sorted(interp.call(Proc.GETDIRS, "-all", root, globals.text(Global.TOOL) + "*"))) {
      if (kept.isEmpty() || !directory.startsWith(kept.get(kept.size() - 1) + "/")) {
        kept.add(directory);
      }
    }
    return kept;
  }

  private List<String> admitted(List<String> directories) {
    DirectoryFilter filter =
        new DirectoryFilter(
            globals.list("ignoredirs"),
            globals.list("dir_to_run"),
            globals.list("cmdline_dir_to_run"));
    List<String> admitted = new ArrayList<>();
    for (String directory : directories) {
      if (globals.get(Global.TESTSUITEDIR).is(directory) || filter.admits(directory)) {
        admitted.add(directory);
      }
    }
    return admitted;
  }

  /**
   * The scripts whose names are paths from the top of the suite. As in DejaGnu, they come unsorted,
   * take no arguments, and if there are any then no others run.
   */
  private List<Script> scriptsNamedByPath() {
    List<Script> scripts = new ArrayList<>();
    Directory suite = new Directory(interp, globals.text(Global.TESTSUITEDIR));
    for (String pattern : interp.globals().keys(Script.NAMED)) {
      if (!pattern.startsWith("/")) {
        for (String path : suite.files(pattern)) {
          scripts.add(new Script(path, ""));
        }
      }
    }
    return scripts;
  }

  private void addScriptsBelow(String directory, List<Script> scripts) {
    Value unnamed = globals.has(Script.NAMED) ? null : Value.EMPTY;
    List<String> ignored = globals.list(Global.IGNORETESTS);
    int first = scripts.size();
    for (String path : sorted(interp.call(Proc.FIND, directory, "*.exp"))) {
      Value arguments = interp.globals().find(Script.NAMED, FileNames.tail(path));
      arguments = arguments == null ? interp.globals().find(Script.NAMED, path) : arguments;
      arguments = arguments == null ? unnamed : arguments;
      if (arguments != null && !ignored.contains(FileNames.tail(path))) {
        scripts.add(
            new Script(path, arguments.toString(), scripts.size() == first ? directory : ""));
      }
    }
  }

  private static List<String> sorted(Value list) {
    List<String> paths = list.asList().toStrings();
    Collections.sort(paths);
    return paths;
  }
}
