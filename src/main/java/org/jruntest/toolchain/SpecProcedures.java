package org.jruntest.toolchain;

import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/**
 * The procedures of {@code lib/specs.exp}. A database is an array of the caller's, with the keys
 * {@code base,NAME} and {@code layer,LAYER,NAME}.
 */
final class SpecProcedures {
  private static final String NAMESPACE = "::dejagnu::specs::";
  private static final Pattern BOARD_FIELD = Pattern.compile("(?s)board_info\\(([^)]+)\\):(.*)");

  private final Interp interp;
  private final Frame caller;
  private final String database;

  private SpecProcedures(Interp interp, Args args) {
    this.interp = interp;
    this.caller = Objects.requireNonNull(interp.frame().caller());
    this.database = args.string(0);
  }

  static void define(Interp interp) {
    interp.defineProcedure(
        NAMESPACE + "load_specs",
        "database_name base_strings args",
        (in, args) -> new SpecProcedures(in, args).load(args.list(1), args.from(2)));
    interp.defineProcedure(
        NAMESPACE + "eval_specs",
        "database_name goal options",
        (in, args) -> new SpecProcedures(in, args).evaluate(args.string(1), args.get(2).asDict()));
    interp.defineProcedure(
        NAMESPACE + "validate_specs",
        "database_name",
        (in, args) -> new SpecProcedures(in, args).validate());
    interp.defineProcedure(
        NAMESPACE + "dump_specs",
        "database_name",
        (in, args) -> new SpecProcedures(in, args).dump());
  }

  private Value load(TclList base, TclList layers) {
    if (layers.size() % 2 != 0) {
      throw TclException.error("specs layer names and contents must be in pairs");
    }
    store("base,", base);
    for (int i = 0; i < layers.size(); i += 2) {
      store("layer," + layers.get(i) + ",", layers.get(i + 1).asList());
    }
    return Value.EMPTY;
  }

  private void store(String prefix, TclList pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      caller.set(
          database, prefix + pairs.get(i), i + 1 < pairs.size() ? pairs.get(i + 1) : Value.EMPTY);
    }
  }

  private Value evaluate(String goal, TclDict options) {
    SpecString specs =
        new SpecString(
            name -> lookUp(name, options).toString(),
            script -> interp.evalIn(caller, Value.of(script)).toString());
    return Value.of(specs.expand("%{" + goal + "}"));
  }

  private Value lookUp(String name, TclDict options) {
    Value found = options.get(name);
    Matcher field = BOARD_FIELD.matcher(name);
    if (found == null && field.matches()) {
      return interp.call(Proc.BOARD_INFO, field.group(1), field.group(2));
    }
    for (Value layer : Objects.requireNonNullElse(options.get("_layers"), Value.EMPTY).asList()) {
      found = found != null ? found : caller.find(database, "layer," + layer + "," + name);
    }
    found = found != null ? found : caller.find(database, "base," + name);
    if (found == null) {
      throw TclException.error("unresolved specs token: " + name);
    }
    return found;
  }

  /** Names may come from options, so only the syntax can be checked. */
  private Value validate() {
    SpecString syntax = new SpecString(name -> "", script -> "");
    for (String key : caller.keys(database)) {
      syntax.expand(caller.get(database, key).toString());
    }
    return Value.EMPTY;
  }

  private Value dump() {
    for (String key : new TreeSet<>(caller.keys(database))) {
      interp.call(TclCommand.PUTS, key + ": " + caller.get(database, key));
    }
    return Value.EMPTY;
  }
}
