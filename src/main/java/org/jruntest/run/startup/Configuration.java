package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.run.options.Fatal;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Setting;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.Value;

/** Reads the configuration files in their order, and fills in what they leave open. */
final class Configuration {
  private static final String SUITE = "testsuite";
  private static final List<String> MACHINES = List.of("build", "host", "target");

  private final Interp interp;
  private final RunRequest request;
  private final Globals globals;
  private final FileAccess files;
  private final CommandLineVariables commandLine;

  Configuration(Interp interp, RunRequest request) {
    this.interp = interp;
    this.request = request;
    this.globals = new Globals(interp);
    this.files = FileAccess.of(interp);
    this.commandLine = new CommandLineVariables(interp, request.settings());
  }

  void read() {
    commandLine.define();
    request.apply(Setting.Moment.FIRST, globals);
    commandLine.restore();
    if (request.sets(Global.TOOL.text())) {
      globals.set("comm_line_tool", globals.get(Global.TOOL));
    }
    sayStart();
    readLocalFiles();
    locateSuite();
    locateToolRoot();
    sayDirectories();
    completeTriplets();
    readGlobalFiles();
    interp.call(Proc.LOAD_FILE, "~/.dejagnurc");
    request.apply(Setting.Moment.AROUND_CONFIGURATION, globals);
    request.apply(Setting.Moment.ALWAYS, globals);
    splitTriplets();
  }

  private void readLocalFiles() {
    String name = globals.text("local_init_file");
    interp.call(Proc.LOAD_FILE, FileNames.join(globals.text(Global.BASE_DIR), name));
    commandLine.restore();
    String objdir = globals.text(Global.OBJDIR);
    if (objdir.equals(".") || objdir.equals(globals.text(Global.SRCDIR))) {
      globals.set(Global.OBJDIR, globals.get(Global.BASE_DIR));
    } else {
      interp.call(Proc.LOAD_FILE, FileNames.join(objdir, name));
    }
    commandLine.restore();
  }

  private void locateSuite() {
    String srcdir = globals.text(Global.SRCDIR);
    String objdir = globals.text(Global.OBJDIR);
    String start = globals.text(Global.BASE_DIR);
    if (FileNames.tail(srcdir).equals(SUITE)) {
      setSuite(srcdir, objdir);
    } else if (files.isDirectory(FileNames.join(srcdir, SUITE))) {
      setSuite(FileNames.join(srcdir, SUITE), FileNames.join(objdir, SUITE));
    } else if (srcdir.equals(".") && FileNames.tail(start).equals(SUITE)) {
      setSuite(start, start);
    } else if (globals.get(Global.TESTSUITEDIR).is(SUITE)) {
      setSuite(srcdir, objdir);
    }
  }

  private void setSuite(String sources, String objects) {
    globals.set(Global.TESTSUITEDIR, sources);
    globals.set(Global.TESTBUILDDIR, objects);
  }

  /** In a GNU build tree this is the top, above the tool's own directory. */
  private void locateToolRoot() {
    String above = FileNames.dirname(globals.text(Global.OBJDIR));
    globals.setIfAbsent(
        "tool_root_dir",
        files.exists(FileNames.join(above, SUITE)) ? FileNames.dirname(above) : above);
  }

  private void completeTriplets() {
    if (globals.get(Global.BUILD_TRIPLET).isEmpty()) {
      String host = globals.text(Global.HOST_TRIPLET);
      globals.set(Global.BUILD_TRIPLET, host.isEmpty() ? BuildTriplet.detect() : host);
      say("Assuming build host is ", Global.BUILD_TRIPLET);
    }
    for (Global variable : List.of(Global.HOST_TRIPLET, Global.TARGET_TRIPLET)) {
      if (globals.get(variable).isEmpty()) {
        globals.set(variable, globals.get(Global.BUILD_TRIPLET));
      }
    }
  }

  private void splitTriplets() {
    for (String machine : MACHINES) {
      TripletParts parts = TripletParts.of(globals.text(machine + "_triplet"));
      fillIn(machine + "_cpu", parts.cpu());
      fillIn(machine + "_vendor", parts.vendor());
      fillIn(machine + "_os", parts.os());
    }
  }

  private void fillIn(String variable, String value) {
    if (globals.get(variable).isEmpty()) {
      globals.set(variable, value);
    }
  }

  private void readGlobalFiles() {
    String installed = Installations.folders(interp, globals.text(Global.GLOBAL_INIT_FILE)).get(0);
    if (!interp.call(Proc.LOAD_FILE, "--", installed).asBoolean()
        && request.sets("global_init_file")) {
      interp.call(TclCommand.SEND_ERROR, "WARNING: Couldn't find the global config file.\n");
    }
    Value named = interp.globals().find(Global.ENV, "DEJAGNU");
    if (named != null) {
      if (!interp.call(Proc.LOAD_FILE, "--", named).asBoolean()) {
        throw Fatal.exit(interp, "ERROR: global config file " + named + " not found.");
      }
      String boards = FileNames.join(FileNames.dirname(named.toString()), "boards");
      globals.setIfAbsent(Global.BOARDS_DIR, Value.list(boards));
    }
    // GDB relies on this write: it adds its own boards from a trace.
    globals.setIfAbsent(Global.BOARDS_DIR, "");
  }

  private void sayStart() {
    say("Verbose level is ", Global.VERBOSE);
    say("Initial working directory is ", Global.BASE_DIR);
    say("Login name is ", Global.LOGNAME);
  }

  private void sayDirectories() {
    say("Using test sources in ", Global.SRCDIR);
    say("Using test binaries in ", Global.OBJDIR);
    say("Testsuite root is ", Global.TESTSUITEDIR);
    say("Tool root directory is ", Global.TOOL_ROOT_DIR);
    Verbose.say(interp, 1, "Using " + globals.text(Global.LIBDIR) + " to find libraries");
  }

  private void say(String text, Global variable) {
    Verbose.say(interp, 1, text + globals.text(variable));
  }
}
