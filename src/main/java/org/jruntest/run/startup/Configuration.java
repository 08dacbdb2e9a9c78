package org.jruntest.run.startup;

import java.util.List;
import org.jruntest.framework.Globals;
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
    sayStart();
    readLocalFiles();
    locateSuite();
    locateToolRoot();
    sayDirectories();
    completeTriplets();
    readGlobalFiles();
    interp.call("load_file", "~/.dejagnurc");
    commandLine.restore();
    splitTriplets();
  }

  private void readLocalFiles() {
    String name = globals.text("local_init_file");
    interp.call("load_file", FileNames.join(globals.text("base_dir"), name));
    commandLine.restore();
    String objdir = globals.text("objdir");
    if (objdir.equals(".") || objdir.equals(globals.text("srcdir"))) {
      globals.set("objdir", globals.get("base_dir"));
    } else {
      interp.call("load_file", FileNames.join(objdir, name));
    }
    commandLine.restore();
  }

  private void locateSuite() {
    String srcdir = globals.text("srcdir");
    String objdir = globals.text("objdir");
    String start = globals.text("base_dir");
    if (FileNames.tail(srcdir).equals(SUITE)) {
      setSuite(srcdir, objdir);
    } else if (files.isDirectory(FileNames.join(srcdir, SUITE))) {
      setSuite(FileNames.join(srcdir, SUITE), FileNames.join(objdir, SUITE));
    } else if (srcdir.equals(".") && FileNames.tail(start).equals(SUITE)) {
      setSuite(start, start);
    } else {
      setSuite(srcdir, objdir);
    }
  }

  private void setSuite(String sources, String objects) {
    globals.set("testsuitedir", sources);
    globals.set("testbuilddir", objects);
  }

  /** In a GNU build tree this is the top, above the tool's own directory. */
  private void locateToolRoot() {
    String above = FileNames.dirname(globals.text("objdir"));
    globals.setIfAbsent(
        "tool_root_dir",
        files.exists(FileNames.join(above, SUITE)) ? FileNames.dirname(above) : above);
  }

  private void completeTriplets() {
    if (globals.get("build_triplet").isEmpty()) {
      String host = globals.text("host_triplet");
      globals.set("build_triplet", host.isEmpty() ? BuildTriplet.detect() : host);
      say("Assuming build host is ", "build_triplet");
    }
    for (String variable : List.of("host_triplet", "target_triplet")) {
      if (globals.get(variable).isEmpty()) {
        globals.set(variable, globals.get("build_triplet"));
      }
    }
  }

  private void splitTriplets() {
    for (String machine : MACHINES) {
      TripletParts parts = TripletParts.of(globals.text(machine + "_triplet"));
      globals.setIfAbsent(machine + "_cpu", parts.cpu());
      globals.setIfAbsent(machine + "_vendor", parts.vendor());
      globals.setIfAbsent(machine + "_os", parts.os());
    }
  }

  private void readGlobalFiles() {
    String installed = FileNames.join(globals.text("libdir"), globals.text("global_init_file"));
    if (!interp.call("load_file", "--", installed).asBoolean()
        && request.sets("global_init_file")) {
      interp.call("send_error", "WARNING: Couldn't find the global config file.\n");
    }
    Value named = interp.globals().find("env", "DEJAGNU");
    if (named != null) {
      if (!interp.call("load_file", "--", named).asBoolean()) {
        throw Fatal.exit(interp, "ERROR: global config file " + named + " not found.");
      }
      String boards = FileNames.join(FileNames.dirname(named.toString()), "boards");
      globals.setIfAbsent("boards_dir", Value.list(boards));
    }
    // GDB relies on this write: it adds its own boards from a trace.
    globals.setIfAbsent("boards_dir", "");
  }

  private void sayStart() {
    say("Verbose level is ", "verbose");
    say("Initial working directory is ", "base_dir");
    say("Login name is ", "logname");
  }

  private void sayDirectories() {
    say("Using test sources in ", "srcdir");
    say("Using test binaries in ", "objdir");
    say("Testsuite root is ", "testsuitedir");
    say("Tool root directory is ", "tool_root_dir");
    Verbose.say(interp, 1, "Using " + globals.text("libdir") + " to find libraries");
  }

  private void say(String text, String variable) {
    Verbose.say(interp, 1, text + globals.text(variable));
  }
}
