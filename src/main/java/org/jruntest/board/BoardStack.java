package org.jruntest.board;

import java.util.List;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The procedures that say which boards are now the build, the host and the target. */
final class BoardStack {
  private BoardStack() {}

  static void define(Interp interp) {
    for (String role : List.of("build", "host", "target")) {
      interp.defineProcedure("push_" + role, "name", (in, args) -> replace(in, role, args.get(0)));
    }
    for (String role : List.of("host", "target")) {
      interp.defineProcedure("pop_" + role, "", (in, args) -> in.call(Proc.POP_CONFIG, role));
    }
    interp.defineProcedure(Proc.PUSH_CONFIG, "type name", BoardStack::push);
    interp.defineProcedure(Proc.POP_CONFIG, "type", BoardStack::pop);
    interp.defineProcedure(Proc.REBOOT_TARGET, "", (in, args) -> rebootTarget(in));
  }

  private static Value replace(Interp interp, String role, Value name) {
    interp.call(Proc.POP_CONFIG, role);
    return interp.call(Proc.PUSH_CONFIG, role, name);
  }

  private static Value push(Interp interp, Args args) {
    Verbose.say(interp, 1, "pushing config for " + args.get(0) + ", name is " + args.get(1));
    Value holder = interp.globals().find(Board.ROLES, args.get(0) + ",name");
    if (holder != null && holder.is(args.string(1))) {
      throw TclException.error(
          "pushing config for " + args.get(0) + ", '" + args.get(1) + "' twice");
    }
    return interp.globals().set(Board.ROLES, args.get(0) + ",name", args.get(1));
  }

  private static Value pop(Interp interp, Args args) {
    interp.globals().unset(Board.ROLES, args.get(0) + ",name");
    return Value.EMPTY;
  }

  private static Value rebootTarget(Interp interp) {
    Value result = interp.call(Proc.REMOTE_REBOOT, "target");
    interp.call(TclCommand.PUTS, "REBOOT_TARGET: \"" + result + "\"");
    return result;
  }
}
