package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.Value;

/** The procedures that tell what the build machine, the host and the target are. */
final class Machines {
  private final Interp interp;
  private final Globals globals;

  Machines(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void defineTransform() {
    interp.defineProcedure(Proc.TRANSFORM, "name", (unused, args) -> transform(args.get(0)));
  }

  void define() {
    interp.defineProcedure(
        "isbuild",
        "{pattern {}}",
        (unused, args) -> matchOrGive(Global.BUILD_TRIPLET, args.string(0)));
    interp.defineProcedure(
        "ishost",
        "{pattern {}}",
        (unused, args) -> matchOrGive(Global.HOST_TRIPLET, args.string(0)));
    interp.defineProcedure(Proc.ISTARGET, "{args {}}", (unused, args) -> isTarget(args));
    interp.defineProcedure(Proc.ISNATIVE, "", (unused, args) -> Value.of(isNative()));
    interp.defineProcedure(Proc.IS3WAY, "", (unused, args) -> Value.of(isCanadianCross()));
    interp.defineProcedure(
        Proc.ISREMOTE, "board", (unused, args) -> interp.call(Proc.IS_REMOTE, args.get(0)));
    interp.defineProcedure(Proc.IS_REMOTE, "board", (unused, args) -> isRemote(args.string(0)));
  }

  private Value transform(Value name) {
    String target = globals.text(Global.TARGET_TRIPLET);
    if (target.isEmpty()
        || target.equals("native")
        || target.equals(globals.text(Global.HOST_TRIPLET))
        || interp.findProcedure(Proc.BOARD_INFO) != null
            && interp.call(Proc.BOARD_INFO, "host", "exists", "no_transform_name").asBoolean()) {
      return name;
    }
    String alias = globals.text(Global.TARGET_ALIAS);
    return Value.of((alias.isEmpty() ? target : alias) + "-" + name);
  }

  private Value matchOrGive(Global variable, String pattern) {
    if (pattern.isEmpty()) {
      return globals.get(variable);
    }
    String triplet = globals.text(variable);
    Verbose.say(interp, 2, "Checking pattern \"" + pattern + "\" with " + triplet);
    return Value.of(Glob.matches(pattern, triplet));
  }

  /** Only the first pattern counts. */
  private Value isTarget(Args args) {
    Value target = interp.globals().find(Global.TARGET_TRIPLET);
    if (target == null) {
      if (!args.has(0)) {
        interp.call(Proc.PERROR, "No target configuration names found.");
      }
      return Value.FALSE;
    } else if (!args.has(0)) {
      return target;
    }
    String pattern = args.string(0);
    Verbose.say(interp, 2, "Checking \"" + pattern + "\" against \"" + target + "\"");
    return Value.of(Glob.matches(pattern, target.toString()));
  }

  private boolean isNative() {
    return globals.text(Global.BUILD_TRIPLET).equals(globals.text(Global.TARGET_TRIPLET));
  }

  private boolean isCanadianCross() {
    String host = globals.text(Global.HOST_TRIPLET);
    String build = globals.text(Global.BUILD_TRIPLET);
    Verbose.say(interp, 2, "Checking " + host + " against " + build);
    return !host.equals(build);
  }

  private Value isRemote(String variant) {
    int slash = variant.indexOf('/');
    String board = slash < 0 ? variant : variant.substring(0, slash);
    if (board.isEmpty() || hasRole(board, "build")) {
      return Value.FALSE;
    } else if (hasRole(board, "host")) {
      return Value.of(!globals.get(Global.HOST_BOARD).isEmpty());
    } else if (board.equals("target")) {
      return interp.call(Proc.IS_REMOTE, globals.get(Global.CURRENT_TARGET_NAME));
    } else if (board.equals("unix")) {
      return Value.FALSE;
    }
    Value declared = interp.globals().find(Global.BOARD_INFO, board + ",isremote");
    return declared == null ? Value.TRUE : declared;
  }

  private boolean hasRole(String board, String role) {
    Value holder = interp.globals().find(Global.TARGET_INFO, role + ",name");
    return board.equals(role) || (holder != null && holder.is(board));
  }
}
