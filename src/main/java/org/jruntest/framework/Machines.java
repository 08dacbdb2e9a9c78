package org.jruntest.framework;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.ListFormat;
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
    interp.defineProcedure("transform", "name", (unused, args) -> transform(args.get(0)));
  }

  void define() {
    interp.defineProcedure(
        "isbuild", "{pattern {}}", (unused, args) -> matchOrGive("build_triplet", args.string(0)));
    interp.defineProcedure(
        "ishost", "{pattern {}}", (unused, args) -> matchOrGive("host_triplet", args.string(0)));
    interp.defineProcedure("istarget", "{args {}}", (unused, args) -> isTarget(args));
    interp.defineProcedure("isnative", "", (unused, args) -> Value.of(isNative()));
    interp.defineProcedure("is3way", "", (unused, args) -> Value.of(isCanadianCross()));
    interp.defineProcedure(
        "isremote", "board", (unused, args) -> interp.call("is_remote", args.get(0)));
    interp.defineProcedure("is_remote", "board", (unused, args) -> isRemote(args.string(0)));
  }

  private Value transform(Value name) {
    String target = globals.text("target_triplet");
    if (target.isEmpty()
        || target.equals("native")
        || target.equals(globals.text("host_triplet"))) {
      return name;
    }
    String alias = globals.text("target_alias");
    return Value.of((alias.isEmpty() ? target : alias) + "-" + name);
  }

  private Value matchOrGive(String variable, String pattern) {
    if (pattern.isEmpty()) {
      return globals.get(variable);
    }
    String triplet = globals.text(variable);
    Verbose.say(interp, 2, "Checking pattern \"" + pattern + "\" with " + triplet);
    return Value.of(Glob.matches(pattern, triplet));
  }

  /** The pattern is the whole argument list as a string, so several patterns match nothing. */
  private Value isTarget(Args args) {
    Value target = interp.globals().find("target_triplet");
    if (target == null) {
      if (!args.has(0)) {
        interp.call("perror", "No target configuration names found.");
      }
      return Value.FALSE;
    } else if (!args.has(0)) {
      return target;
    }
    String pattern = ListFormat.format(args.from(0));
    Verbose.say(interp, 2, "Checking \"" + pattern + "\" against \"" + target + "\"");
    return Value.of(Glob.matches(pattern, target.toString()));
  }

  private boolean isNative() {
    return globals.text("build_triplet").equals(globals.text("target_triplet"));
  }

  private boolean isCanadianCross() {
    String host = globals.text("host_triplet");
    String build = globals.text("build_triplet");
    Verbose.say(interp, 2, "Checking " + host + " against " + build);
    return !host.equals(build);
  }

  private Value isRemote(String variant) {
    int slash = variant.indexOf('/');
    String board = slash < 0 ? variant : variant.substring(0, slash);
    if (board.isEmpty() || hasRole(board, "build")) {
      return Value.FALSE;
    } else if (hasRole(board, "host")) {
      return Value.of(!globals.get("host_board").isEmpty());
    } else if (board.equals("target")) {
      return interp.call("is_remote", globals.get("current_target_name"));
    } else if (board.equals("unix")) {
      return Value.FALSE;
    }
    Value declared = interp.globals().find("board_info", board + ",isremote");
    return declared == null ? Value.TRUE : declared;
  }

  private boolean hasRole(String board, String role) {
    Value holder = interp.globals().find("target_info", role + ",name");
    return board.equals(role) || (holder != null && holder.is(board));
  }
}
