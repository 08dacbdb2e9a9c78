package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures that find and load the files that describe a board. */
final class BoardLoading {
  private final Interp interp;
  private final Globals globals;

  BoardLoading(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure(
        "load_board_description", "board_name args", (unused, args) -> loadDescription(args));
    interp.defineProcedure(
        "load_base_board_description", "board_name", (unused, args) -> loadBase(args.string(0)));
    interp.defineProcedure(
        "load_generic_config", "name", (unused, args) -> loadGeneric(args.string(0)));
    interp.defineProcedure("load_config", "args", (unused, args) -> loadSuiteConfig(args));
    interp.defineProcedure(
        "load_tool_target_config", "name", (unused, args) -> loadToolConfig(args.string(0)));
  }

  /**
   * The arguments are the board, then optionally its name with variants, and the subdirectory of
   * each boards directory that is searched first.
   */
  private Value loadDescription(Args args) {
    String name = args.string(0);
    declare(name, args.string(1, name));
    List<String> bases = globals.list("boards_dir");
    bases.add(baseboards());
    List<String> path = new ArrayList<>();
    for (String subdirectory : args.from(2).toStrings()) {
      for (String base : bases) {
        path.add(base + "/" + subdirectory);
      }
    }
    path.addAll(bases);
    Verbose.say(interp, 1, "dirlist is " + Value.from(path));
    search("standard board description file", "standard", path);
    return search("board description file", name, path);
  }

  private Value loadBase(String name) {
    declare(name, name);
    return search("board description file", name, List.of(baseboards()));
  }

  private String baseboards() {
    return globals.text("libdir") + "/baseboards";
  }

  private void declare(String name, String wholeName) {
    setIfAbsent(wholeName, "name", Value.of(wholeName));
    setIfAbsent(wholeName, "isremote", Value.of(!interp.call("get_local_hostname").is(name)));
  }

  private void setIfAbsent(String board, String field, Value value) {
    if (!interp.globals().exists("board_info", board + "," + field)) {
      interp.globals().set("board_info", board + "," + field, value);
    }
  }

  private Value loadGeneric(String name) {
    if (globals.has("board")) {
      setIfAbsent(globals.text("board"), "generic_name", Value.of(name));
    }
    List<String> path = globals.list("boards_dir");
    path.add(0, globals.text("libdir") + "/config");
    return search("generic interface file", name, path);
  }

  private Value search(String type, String name, List<String> path) {
    String role = globals.has("board_type") ? "for " + globals.text("board_type") : "";
    return Value.of(FileLoading.search(interp, type + " " + role, List.of(name + ".exp"), path));
  }

  private Value loadSuiteConfig(Args args) {
    List<String> path = new ArrayList<>();
    for (int up = 0; up <= 3; up++) {
      path.add(globals.text("testsuitedir") + "/..".repeat(up) + "/config");
    }
    String type = "tool-and-target-specific interface file";
    return Value.of(FileLoading.search(interp, type, args.from(0).toStrings(), path));
  }

  private Value loadToolConfig(String name) {
    String forSystem = globals.text("target_os") + ".exp";
    Value found =
        interp.call("load_config", name + ".exp", forSystem, "default.exp", "unknown.exp");
    if (!found.asBoolean()) {
      interp.call(
          "send_error",
          "WARNING: Couldn't find tool config file for " + name + ", using default.\n");
      List<String> path = List.of(globals.text("libdir") + "/config");
      FileLoading.search(interp, FileLoading.LIBRARY, List.of("default.exp"), path);
    }
    return Value.EMPTY;
  }
}
