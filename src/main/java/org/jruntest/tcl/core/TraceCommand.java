package org.jruntest.tcl.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code trace}. */
final class TraceCommand {
  /** What can be traced, with its operations in the order that {@code trace info} lists them. */
  private enum Kind {
    EXECUTION(
        List.of("enter", "leave", "enterstep", "leavestep"),
        List.of("enter", "leave", "enterstep", "leavestep")),
    COMMAND(List.of("rename", "delete"), List.of("delete", "rename")),
    VARIABLE(
        List.of("array", "read", "write", "unset"), List.of("array", "read", "unset", "write"));

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> listed;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<String> inErrors;

    Kind(List<String> listed, List<String> inErrors) {
      this.listed = listed;
      this.inErrors = inErrors;
    }

    static Kind named(Value word) {
      return valueOf(
          Options.match(word, "option", "execution", "command", "variable")
              .toUpperCase(Locale.ROOT));
    }

    ScriptTrace trace(TclList operationWords, Value script) {
      if (operationWords.isEmpty()) {
        throw TclException.error(
            "bad operation list \"\": must be one or more of " + Options.describe(inErrors),
            "TCL",
            "OPERATION",
            "TRACE",
            "NOOPS");
      }
      operationWords.forEach(
          word -> Options.matchExactly(word, "operation", inErrors.toArray(new String[0])));
      List<String> operations = new ArrayList<>(listed);
      operations.retainAll(operationWords.toStrings());
      return switch (this) {
        case EXECUTION -> new ScriptTrace.OnExecution(operations, script, "");
        case COMMAND -> new ScriptTrace.OnName(operations, script);
        case VARIABLE -> new ScriptTrace.OnVariable(operations, script, false);
      };
    }
  }

  private static final String INITIALS = "rwua";

  private TraceCommand() {}

  static void fill(Ensemble table) {
    table.add("add", "type ?arg ...?", (interp, args) -> add(interp, traceOf(args), args.get(1)));
    table.add(
        "remove", "type ?arg ...?", (interp, args) -> remove(interp, traceOf(args), args.get(1)));
    table.add("info", "type name", 1, Integer.MAX_VALUE, TraceCommand::info);
    table.add(
        "variable",
        "name ops command",
        (interp, args) -> add(interp, oldStyleTrace(args), args.get(0)));
    table.add(
        "vdelete",
        "name ops command",
        (interp, args) -> remove(interp, oldStyleTrace(args), args.get(0)));
    table.add("vinfo", "name", TraceCommand::oldStyleInfo);
  }

  private static Kind kindOf(Args args, int count, String usage) {
    Kind kind = Kind.named(args.get(0));
    if (args.size() != count) {
      throw args.wrongCount(kind.name().toLowerCase(Locale.ROOT) + " " + usage);
    }
    return kind;
  }

  private static ScriptTrace traceOf(Args args) {
    return kindOf(args, 4, "name opList command").trace(args.list(2), args.get(3));
  }

  private static ScriptTrace oldStyleTrace(Args args) {
    String letters = args.string(1);
    if (letters.isEmpty() || letters.chars().anyMatch(letter -> INITIALS.indexOf(letter) < 0)) {
      throw TclException.error(
          "bad operations \"" + letters + "\": should be one or more of " + INITIALS,
          "TCL",
          "OPERATION",
          "TRACE",
          "BADOPS");
    }
    List<String> operations = new ArrayList<>(Kind.VARIABLE.listed);
    operations.removeIf(operation -> letters.indexOf(operation.charAt(0)) < 0);
    return new ScriptTrace.OnVariable(operations, args.get(2), true);
  }

  private static Value add(Interp interp, ScriptTrace trace, Value name) {
    if (trace instanceof VariableTrace onVariable) {
      interp.frame().trace(name.toString(), onVariable);
    } else {
      interp.requireCommand(name.toString()).addTrace((CommandTrace) trace);
    }
    return Value.EMPTY;
  }

  private static Value remove(Interp interp, ScriptTrace wanted, Value name) {
    for (ScriptTrace trace : tracesOn(interp, wanted instanceof VariableTrace, name)) {
      if (trace.sameAs(wanted)) {
        if (trace instanceof VariableTrace onVariable) {
          interp.frame().storage(name, "trace").removeTrace(onVariable);
        } else {
          interp.requireCommand(name.toString()).removeTrace((CommandTrace) trace);
        }
        break;
      }
    }
    return Value.EMPTY;
  }

  private static List<ScriptTrace> tracesOn(Interp interp, boolean isVariable, Value name) {
    Variable variable = isVariable ? interp.frame().peek(name) : null;
    List<?> all =
        !isVariable
            ? interp.requireCommand(name.toString()).traces()
            : variable == null ? List.of() : variable.traces();
    return all.stream().filter(ScriptTrace.class::isInstance).map(ScriptTrace.class::cast).toList();
  }

  private static Value info(Interp interp, Args args) {
    Kind kind = kindOf(args, 2, "name");
    return Value.from(
        tracesOn(interp, kind == Kind.VARIABLE, args.get(1)).stream()
            .filter(trace -> kind.listed.containsAll(trace.operations()))
            .map(trace -> Value.list(trace.operations(), trace.script()))
            .toList());
  }

  private static Value oldStyleInfo(Interp interp, Args args) {
    return Value.from(
        tracesOn(interp, true, args.get(0)).stream()
            .map(trace -> Value.list(initialsOf(trace), trace.script()))
            .toList());
  }

  private static String initialsOf(ScriptTrace trace) {
    return trace.operations().stream()
        .map(operation -> operation.substring(0, 1))
        .sorted(Comparator.comparing(INITIALS::indexOf))
        .collect(Collectors.joining());
  }
}
