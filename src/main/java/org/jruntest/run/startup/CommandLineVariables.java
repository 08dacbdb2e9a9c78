package org.jruntest.run.startup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.framework.Verbose;
import org.jruntest.run.options.Setting;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The variables that options have set, and that configuration files must not override. */
final class CommandLineVariables {
  private static final String NAMESPACE = "::dejagnu::command_line::";
  private static final int DUMP_LEVEL = 4;

  private final Interp interp;
  private final Map<String, Value> saved = new LinkedHashMap<>();

  CommandLineVariables(Interp interp, List<Setting> settings) {
    this.interp = interp;
    for (Setting setting : settings) {
      if (setting.moment() != Setting.Moment.FIRST && setting.moment() != Setting.Moment.LAST) {
        saved.put(setting.variable(), Value.of(setting.value()));
      }
    }
  }

  void define() {
    interp.defineProcedure(
        NAMESPACE + "save_cmd_var", "name", (unused, args) -> save(args.string(0)));
    interp.defineProcedure(NAMESPACE + "restore_cmd_vars", "", (unused, args) -> restore());
    interp.defineProcedure(NAMESPACE + "dump_cmd_vars", "", (unused, args) -> dump());
  }

  private Value save(String name) {
    saved.put(name, interp.globals().get(name));
    return Value.EMPTY;
  }

  Value restore() {
    for (Map.Entry<String, Value> entry : saved.entrySet()) {
      interp.globals().set(entry.getKey(), entry.getValue());
    }
    return Value.EMPTY;
  }

  private Value dump() {
    Verbose.say(interp, DUMP_LEVEL, "Variables set by command line arguments:");
    for (Map.Entry<String, Value> entry : saved.entrySet()) {
      Verbose.say(interp, DUMP_LEVEL, "  " + entry.getKey() + " -> " + entry.getValue());
    }
    return Value.EMPTY;
  }
}
