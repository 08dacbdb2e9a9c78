package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Directory;
import org.jruntest.framework.Events;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.run.options.Spelling;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;

/**
 * Tells the user of names that match nothing, where DejaGnu is silent or terse. The messages go to
 * standard error alone, so the result files stay as DejaGnu's.
 */
public final class Hints {
  private static final String SUFFIX = ".exp";

  private final Interp interp;
  private final Globals globals;
  private boolean selectionChecked;

  private Hints(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  public static Hints of(Interp interp) {
    return interp.attachment(Hints.class, Hints::new);
  }

  /** For a tool without an init file, which is no mistake if it has test directories. */
  void checkTool(String tool, List<String> initDirectories) {
    List<String> known = filesIn(initDirectories);
    for (Value directory : interp.call(Proc.GETDIRS, globals.get(Global.TESTSUITEDIR)).asList()) {
      String name = FileNames.tail(directory.toString());
      if (name.startsWith(tool)) {
        return;
      }
      known.add(name.split("\\.", -1)[0]);
    }
    say("the suite has no tool \"" + tool + "\"" + Spelling.suggestion(tool, known));
  }

  void unknownBoard(String name) {
    List<String> directories = globals.list(Global.BOARDS_DIR);
    directories.addAll(Installations.folders(interp, "baseboards"));
    say(
        "there is no file for the board \""
            + name
            + "\""
            + Spelling.suggestion(name, filesIn(directories)));
  }

  /** The names of the Tcl files in the directories, without their suffix. */
  private List<String> filesIn(List<String> directories) {
    List<String> names = new ArrayList<>();
    for (String directory : directories) {
      for (String path : new Directory(interp, directory).files("*" + SUFFIX)) {
        names.add(withoutSuffix(FileNames.tail(path)));
      }
    }
    return names;
  }

  /** Whether the selection of scripts is the run's first, which is the one to comment on. */
  public boolean wantsSelection() {
    String variant = globals.text(Global.CURRENT_TARGET_NAME);
    // --list selects scripts outside any variant.
    boolean first =
        !selectionChecked
            && (variant.isEmpty() || globals.list(Global.TARGET_LIST).indexOf(variant) == 0);
    selectionChecked = true;
    return first;
  }

  /** For a name or pattern that selected none of the suite's scripts, whose paths are given. */
  public void unusedScript(String name, List<String> paths) {
    String suite = globals.text(Global.TESTSUITEDIR) + "/";
    List<String> known = new ArrayList<>();
    for (String path : paths) {
      String inSuite = path.startsWith(suite) ? path.substring(suite.length()) : path;
      known.add(withoutSuffix(name.contains("/") ? inSuite : FileNames.tail(path)));
    }
    if (known.contains(withoutSuffix(name))) {
      say("the script \"" + name + "\" does not run: other arguments or settings leave it out.");
    } else {
      String nearest = Spelling.nearest(withoutSuffix(name), known);
      say(
          "no script matches \""
              + name
              + "\""
              + Spelling.offer(nearest == null ? null : nearest + SUFFIX));
    }
  }

  /** Names the variables of the environment that do less here than in DejaGnu. */
  public void checkEnvironment() {
    String vendors = Installations.vendors(interp);
    if (vendors != null) {
      say(
          FileAccess.of(interp).isDirectory(vendors)
              ? "DEJAGNULIBS: using the boards, configurations and added libraries in "
                  + vendors
                  + ", but not its runtest.exp or its copies of the framework's libraries."
              : "DEJAGNULIBS names " + vendors + ", which is not a folder.");
    }
    Value cache = interp.globals().find(Global.ENV, "REMOTELOAD_CACHE");
    if (cache != null && !cache.isEmpty()) {
      say("REMOTELOAD_CACHE is not supported, so it has no effect; use --cache DIR.");
    }
  }

  public void nothingSelected() {
    say("no test script was selected.");
  }

  private static String withoutSuffix(String name) {
    return name.endsWith(SUFFIX) ? name.substring(0, name.length() - SUFFIX.length()) : name;
  }

  private void say(String message) {
    byte[] line = SystemEncoding.of(interp).get().encode("runtest: " + message + "\n");
    Events.of(interp).on(new Event.Text(Destination.STANDARD_ERROR, line));
  }
}
