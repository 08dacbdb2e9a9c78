package org.jruntest.dg;

import java.util.Objects;
import java.util.function.Function;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/**
 * The {@code dg-} directives. Each gets its line number and then its arguments, and records what it
 * asks for in the {@link Variables} of its caller.
 */
final class Directives {
  private final Interp interp;
  private final Args args;
  private final Frame test;

  private Directives(Interp interp, Args args) {
    this.interp = interp;
    this.args = args;
    test = Objects.requireNonNull(interp.frame().caller());
  }

  static void define(Interp interp) {
    define(interp, "dg-do", 2, Directives::plan);
    define(interp, "dg-options", 2, Directives::options);
    define(interp, "dg-error", 4, directive -> directive.message(MessageKind.ERROR));
    define(interp, "dg-warning", 4, directive -> directive.message(MessageKind.WARNING));
    define(interp, "dg-bogus", 4, directive -> directive.message(MessageKind.BOGUS));
    define(interp, "dg-build", 3, directive -> directive.message(MessageKind.BUILD));
    define(interp, "dg-excess-errors", 2, Directives::excessErrors);
    define(interp, "dg-output", 2, Directives::output);
    define(interp, "dg-final", 1, Directives::finalCode);
    define(interp, "dg-prms-id", 1, Directives::bugNumber);
  }

  private static void define(
      Interp interp, String name, int mostArguments, Function<Directives, Value> body) {
    interp.defineProcedure(
        name,
        "args",
        (in, args) -> {
          Directives directive = new Directives(in, args);
          if (args.has(mostArguments + 1)) {
            throw directive.error("too many arguments");
          }
          return body.apply(directive);
        });
  }

  private Value plan() {
    Plan plan =
        args.has(2)
            ? Plan.from(test.get(Variables.PLAN)).then(argument(1), selection(2))
            : Plan.everywhere(argument(1));
    if (!Plan.isAction(argument(1))) {
      throw error("syntax error");
    }
    return test.set(Variables.PLAN, plan.toValue());
  }

  private Value options() {
    return switch (selection(2)) {
      case SELECTED -> test.set(Variables.EXTRA_FLAGS, argument(1));
      case NOT_SELECTED -> Value.EMPTY;
      case EXPECTED_TO_FAIL, EXPECTED_TO_PASS -> throw error("`xfail' not allowed here");
    };
  }

  private Value message(MessageKind kind) {
    Selection selection = selection(3);
    if (selection == Selection.NOT_SELECTED) {
      return Value.EMPTY;
    }
    ExpectedMessage message =
        new ExpectedMessage(
            kind == MessageKind.BUILD ? argument(0) : location(),
            kind.label(selection == Selection.EXPECTED_TO_FAIL),
            argument(1),
            argument(2));
    return test.set(
        Variables.MESSAGES,
        soFar(Variables.MESSAGES).asList().appended(message.toValue()).toValue());
  }

  private String location() {
    String line = args.string(4, ".");
    if (line.equals("0")) {
      return "";
    }
    return interp.call(Proc.DG_FORMAT_LINENUM, line.equals(".") ? argument(0) : line).toString();
  }

  private Value excessErrors() {
    return switch (selection(2)) {
      case SELECTED, EXPECTED_TO_FAIL -> test.set(Variables.EXCESS_EXPECTED, 1);
      case NOT_SELECTED, EXPECTED_TO_PASS -> Value.EMPTY;
    };
  }

  private Value output() {
    Selection selection = selection(2);
    if (selection == Selection.NOT_SELECTED) {
      return Value.EMPTY;
    }
    Value earlier = test.get(Variables.OUTPUT_PATTERN);
    Object expected =
        selection == Selection.EXPECTED_TO_FAIL ? selection.letter : Variables.element(earlier, 0);
    return test.set(
        Variables.OUTPUT_PATTERN,
        Value.list(expected, Variables.element(earlier, 1) + argument(1)));
  }

  private Value finalCode() {
    return test.set(Variables.FINAL_CODE, soFar(Variables.FINAL_CODE).append(argument(1) + "\n"));
  }

  private Value bugNumber() {
    return args.has(1) ? interp.globals().set(Global.PRMS_ID, argument(1)) : Value.EMPTY;
  }

  /** What the selector at the index says; a directive without one applies everywhere. */
  private Selection selection(int index) {
    if (!args.has(index)) {
      return Selection.SELECTED;
    }
    String letter = interp.call(Proc.DG_PROCESS_TARGET, args.get(index)).toString();
    Selection selection = Selection.spelt(letter);
    if (selection == null) {
      throw error("dg-process-target gave \"" + letter + "\", not S, N, F or P");
    }
    return selection;
  }

  /** Other drivers than dg-test call directives without setting their variables first. */
  private Value soFar(String variable) {
    Value value = test.find(variable);
    return value == null ? Value.EMPTY : value;
  }

  private String argument(int index) {
    return args.string(index, "");
  }

  private TclException error(String problem) {
    return TclException.error(argument(0) + ": " + problem);
  }
}
