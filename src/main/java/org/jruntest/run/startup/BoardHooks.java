package org.jruntest.run.startup;

import org.jruntest.board.Board;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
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
    interp.defineProcedure(Proc.GET_LOCAL_HOSTNAME, "", (unused, args) -> localHostname());
    interp.defineProcedure(
        Proc.SETUP_BUILD_HOOK, "name", (unused, args) -> setUpMachine("build", args.string(0)));
    interp.defineProcedure(
        Proc.SETUP_HOST_HOOK, "name", (unused, args) -> setUpMachine("host", args.string(0)));
    interp.defineProcedure(
        Proc.SETUP_TARGET_HOOK,
        "whole_name name",
        (unused, args) -> setUpTarget(args.string(0), args.string(1)));
    interp.defineProcedure(
        Proc.CLEANUP_TARGET_HOOK, "name", (unused, args) -> releaseTarget(args.string(0)));
  }

  private Value localHostname() {
    String name = interp.call(TclCommand.INFO, "hostname").toString();
    int domain = name.indexOf('.');
    return Value.of(domain < 0 ? name : name.substring(0, domain));
  }

  /** The board that is the host: the one that was asked for, or else this machine. */
  static Value hostBoard(Interp interp) {
    Value named = new Globals(interp).get(Global.HOST_BOARD);
    return named.isEmpty() ? interp.call(Proc.GET_LOCAL_HOSTNAME) : named;
  }

  private Value setUpMachine(String role, String name) {
    startDescription(role, name);
    if (!interp.call(Proc.LOAD_BOARD_DESCRIPTION, name).asBoolean()
        && globals.get(Global.HOST_BOARD).is(name)
        && role.equals("host")) {
      Hints.of(interp).unknownBoard(name);
    }
    BoardLease.of(interp).separateRemoteDirectory(name);
    finishDescription(role, name);
    return Value.EMPTY;
  }

  private Value setUpTarget(String wholeName, String name) {
    startDescription("target", wholeName);
    interp.call(Proc.LOAD_CONFIG, "base-config.exp");
    if (!interp.call(Proc.LOAD_BOARD_DESCRIPTION, name, wholeName, hostBoard(interp)).asBoolean()) {
      interp.call(Proc.PERROR, "couldn't load description file for " + name);
      Hints.of(interp).unknownBoard(name);
      interp.call(TclCommand.EXIT, Fatal.STATUS);
    }
    BoardLease.of(interp).acquire(wholeName);
    Value generic = interp.globals().find(Global.BOARD_INFO, wholeName + ",generic_name");
    if (generic != null) {
      interp.call(Proc.LOAD_TOOL_TARGET_CONFIG, generic);
    }
    finishDescription("target", wholeName);
    warnOfCrossOnThisMachine();
    return Value.EMPTY;
  }

  /** While its files load, {@code set_board_info} and its kin apply to this board. */
  private void startDescription(String role, String name) {
    globals.set(Global.BOARD, name);
    globals.set(Global.BOARD_TYPE, role);
  }

  private void finishDescription(String role, String name) {
    globals.unset(Global.BOARD);
    globals.unset(Global.BOARD_TYPE);
    interp.call("push_" + role, name);
    Hooks.callIfDefined(interp, name + "_init", name);
  }

  private void warnOfCrossOnThisMachine() {
    if (!interp.call(Proc.ISNATIVE).asBoolean()
        && !Board.isRemote(interp, "target")
        && !interp.globals().exists(Global.ENV, "DEJAGNU")) {
      interp.call(
          Proc.WARNING,
          "Assuming target board is the local machine (which is probably wrong).\n"
              + "You may need to set your DEJAGNU environment variable.");
    }
  }

  private Value releaseTarget(String name) {
    try {
      Hooks.callIfDefined(interp, name + "_exit");
      Hooks.callIfDefined(interp, globals.text(Global.TOOL) + "_exit");
    } finally {
      interp.call(Proc.REMOTE_CLOSE, "target");
      interp.call("pop_target");
      BoardLease.of(interp).release();
    }
    return Value.EMPTY;
  }
}
