package org.jruntest.run.startup;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jruntest.board.TemporaryGlobal;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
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
        Proc.LOAD_BOARD_DESCRIPTION, "board_name args", (unused, args) -> loadDescription(args));
    interp.defineProcedure(
        "load_base_board_description", "board_name", (unused, args) -> loadBase(args.string(0)));
    interp.defineProcedure(
        "load_generic_config", "name", (unused, args) -> loadGeneric(args.string(0)));
    interp.defineProcedure(Proc.LOAD_CONFIG, "args", (unused, args) -> loadSuiteConfig(args));
    interp.defineProcedure(
        Proc.LOAD_TOOL_TARGET_CONFIG, "name", (unused, args) -> loadToolConfig(args.string(0)));
  }

  /**
   * The arguments are the board, then optionally its name with variants, and the subdirectory of
   * each boards directory that is searched first.
   */
  private Value loadDescription(Args args) {
    String name = args.string(0);
    List<String> bases = globals.list(Global.BOARDS_DIR);
    bases.addAll(Installations.folders(interp, "baseboards"));
    List<String> path = new ArrayList<>();
    if (!args.string(2, "").isEmpty()) {
      bases.forEach(base -> path.add(base + "/" + args.get(2)));
    }
    path.addAll(bases);
    Verbose.say(interp, 1, "dirlist is " + Value.from(path));
    return describing(
        name,
        args.string(1, name),
        () -> {
          search("standard board description file", "standard", path);
          return search("board description file", name, path);
        });
  }

  private Value loadBase(String name) {
    return describing(
        name,
        name,
        () -> search("board description file", name, Installations.folders(interp, "baseboards")));
  }

  /** The files describe this board, unless another's description is being read. */
  private Value describing(String name, String wholeName, Supplier<Value> loading) {
    boolean local =
        interp.call(Proc.GET_LOCAL_HOSTNAME).is(name) || globals.get(Global.BOARD_TYPE).is("build");
    setIfAbsent(wholeName, "name", Value.of(wholeName));
    setIfAbsent(wholeName, "isremote", Value.of(!local));
    return globals.has(Global.BOARD)
        ? loading.get()
        : TemporaryGlobal.with(interp, Global.BOARD.text(), Value.of(wholeName), loading);
  }

  private void setIfAbsent(String board, String field, Value value) {
    if (!interp.globals().exists(Global.BOARD_INFO, board + "," + field)) {
      interp.globals().set(Global.BOARD_INFO, board + "," + field, value);
    }
  }

  private Value loadGeneric(String name) {
    if (globals.has(Global.BOARD)) {
      setIfAbsent(globals.text(Global.BOARD), "generic_name", Value.of(name));
    }
    List<String> path = globals.list(Global.BOARDS_DIR);
    path.addAll(0, Installations.folders(interp, "config"));
    return search("generic interface file", name, path);
  }

  private Value search(String type, String name, List<String> path) {
    String role = globals.has(Global.BOARD_TYPE) ? "for " + globals.text(Global.BOARD_TYPE) : "";
    return Value.of(FileLoading.search(interp, type + " " + role, List.of(name + ".exp"), path));
  }

  private Value loadSuiteConfig(Args args) {
    List<String> path = new ArrayList<>();
    for (int up = 0; up <= 3; up++) {
      path.add(globals.text(Global.TESTSUITEDIR) + "/..".repeat(up) + "/config");
    }
    String type = "tool-and-target-specific interface file";
    return Value.of(FileLoading.search(interp, type, args.from(0).toStrings(), path));
  }

  private Value loadToolConfig(String name) {
    String forSystem = globals.text("target_os") + ".exp";
    Value found =
        interp.call(Proc.LOAD_CONFIG, name + ".exp", forSystem, "default.exp", "unknown.exp");
    if (!found.asBoolean()) {
      interp.call(
          TclCommand.SEND_ERROR,
          "WARNING: Couldn't find tool config file for " + name + ", using default.\n");
      List<String> path = Installations.folders(interp, "config");
      FileLoading.search(interp, FileLoading.LIBRARY, List.of("default.exp"), path);
    }
    return Value.EMPTY;
  }
}
