package org.jruntest.toolchain;

import java.util.Map;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The procedures that choose and find a board's multilib. */
final class MultilibProcedures {
  private static final String VARIANTS = "board_variant_list";

  private MultilibProcedures() {}

  static void define(Interp interp) {
    interp.defineProcedure("add_multilib_option", "args", MultilibProcedures::addOptions);
    interp.defineProcedure("process_multilib_options", "args", MultilibProcedures::processOptions);
    interp.defineProcedure(Proc.GET_MULTILIBS, "args", MultilibProcedures::folder);
  }

  private static Value addOptions(Interp interp, Args args) {
    TclList.Builder variants = new TclList.Builder().addAll(args.from(0));
    Value earlier = interp.globals().find(VARIANTS);
    if (earlier != null) {
      variants.addAll(earlier.asList());
    }
    return interp.globals().set(VARIANTS, variants.toValue());
  }

  /** Only the first call for a board counts, so a board file can overrule the one it builds on. */
  private static Value processOptions(Interp interp, Args args) {
    Frame globals = interp.globals();
    if (globals.exists(Global.BOARD_INFO, globals.get(Global.BOARD) + ",multilib_flags")) {
      return Value.EMPTY;
    }
    BoardVariant variant = new BoardVariant(addOptions(interp, args).asList().toStrings());
    globals.set("is_gdb_remote", variant.usesRemoteGdb());
    Value result = Value.EMPTY;
    for (Map.Entry<String, String> field : variant.fields().entrySet()) {
      result = interp.call(Proc.SET_BOARD_INFO, field.getKey(), field.getValue());
    }
    return result;
  }

  /** The answer for the board's own flags is kept in its {@code multitop} field. */
  private static Value folder(Interp interp, Args args) {
    Configuration configuration = new TclConfiguration(interp);
    if (configuration.hostIsRemote()) {
      return Value.EMPTY;
    }
    String loading = configuration.variable(Global.BOARD.text());
    String board = loading == null ? configuration.ask(Proc.TARGET_INFO, "name") : loading;
    if (args.has(0)) {
      return find(board, args.get(0), configuration);
    }
    String known = configuration.field(board, "multitop");
    if (known != null) {
      return Value.of(known);
    }
    Value flags = Value.of(configuration.field(board, "multilib_flags", ""));
    return interp
        .globals()
        .set(Global.BOARD_INFO, board + ",multitop", find(board, flags, configuration));
  }

  private static Value find(String board, Value flags, Configuration configuration) {
    String compiler = Language.C.compilerFor(board, configuration);
    configuration.ask(Proc.VERBOSE, "compiler is " + compiler);
    return Value.of(
        new MultilibFinder(compiler, configuration).folderFor(flags.asList().toStrings()));
  }
}
