package org.jruntest.run.startup;

import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.run.options.Fatal;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The procedures that make a board the build machine, the host or the target, and release it. */
final class BoardHooks {
  private final Interp interp;
  private final Globals globals;

  BoardHooks(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure("get_local_hostname", "", (unused, args) -> localHostname());
    interp.defineProcedure(
        "setup_build_hook", "name", (unused, args) -> setUpMachine("build", args.string(0)));
    interp.defineProcedure(
        "setup_host_hook", "name", (unused, args) -> setUpMachine("host", args.string(0)));
    interp.defineProcedure(
        "setup_target_hook",
        "whole_name name",
        (unused, args) -> setUpTarget(args.string(0), args.string(1)));
    interp.defineProcedure(
        "cleanup_target_hook", "name", (unused, args) -> releaseTarget(args.string(0)));
  }

  private Value localHostname() {
    String name = interp.call("info", "hostname").toString();
    int domain = name.indexOf('.');
    return Value.of(domain < 0 ? name : name.substring(0, domain));
  }

  /** The board that is the host: the one that was asked for, or else this machine. */
  static Value hostBoard(Interp interp) {
    Value named = new Globals(interp).get("host_board");
    return named.isEmpty() ? interp.call("get_local_hostname") : named;
  }

  private Value setUpMachine(String role, String name) {
    startDescription(role, name);
    if (!interp.call("load_board_description", name).asBoolean()
        && globals.get("host_board").is(name)
        && role.equals("host")) {
      Hints.of(interp).unknownBoard(name);
    }
    BoardLease.of(interp).separateRemoteDirectory(name);
    finishDescription(role, name);
    return Value.EMPTY;
  }

  private Value setUpTarget(String wholeName, String name) {
    startDescription("target", wholeName);
    interp.call("load_config", "base-config.exp");
    if (!interp.call("load_board_description", name, wholeName, hostBoard(interp)).asBoolean()) {
      interp.call("perror", "couldn't load description file for " + name);
      Hints.of(interp).unknownBoard(name);
      interp.call("exit", Fatal.STATUS);
    }
    BoardLease.of(interp).acquire(wholeName);
    Value generic = interp.globals().find("board_info", wholeName + ",generic_name");
    if (generic != null) {
      interp.call("load_tool_target_config", generic);
    }
    finishDescription("target", wholeName);
    warnOfCrossOnThisMachine(name);
    return Value.EMPTY;
  }

  /** While its files load, {@code set_board_info} and its kin apply to this board. */
  private void startDescription(String role, String name) {
    globals.set("board", name);
    globals.set("board_type", role);
  }

  private void finishDescription(String role, String name) {
    globals.unset("board");
    globals.unset("board_type");
    interp.call("push_" + role, name);
    Hooks.callIfDefined(interp, name + "_init", name);
  }

  private void warnOfCrossOnThisMachine(String name) {
    if (name.equals("unix")
        && !interp.call("isnative").asBoolean()
        && !interp.globals().exists("env", "DEJAGNU")) {
      interp.call(
          "warning",
          "Assuming target board is the local machine (which is probably wrong).\n"
              + "You may need to set your DEJAGNU environment variable.");
    }
  }

  private Value releaseTarget(String name) {
    try {
      Hooks.callIfDefined(interp, name + "_exit");
      Hooks.callIfDefined(interp, globals.text("tool") + "_exit");
    } finally {
      interp.call("remote_close", "target");
      interp.call("pop_target");
      BoardLease.of(interp).release();
    }
    return Value.EMPTY;
  }
}
