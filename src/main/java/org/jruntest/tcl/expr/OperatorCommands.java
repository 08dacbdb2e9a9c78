package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Handler;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** The commands of {@code ::tcl::mathop}. Each is named by its operator. */
final class OperatorCommands implements Handler {
  private final Operator operator;

  private OperatorCommands(Operator operator) {
    this.operator = operator;
  }

  static void install(Interp interp) {
    interp.define("::tcl::mathop::!", "boolean", (in, args) -> Prefix.NOT.apply(args.get(0)));
    interp.define(
        "::tcl::mathop::~", "integer", (in, args) -> Prefix.COMPLEMENT.apply(args.get(0)));
    for (Operator operator : Operator.values()) {
      if (operator != Operator.AND && operator != Operator.OR) {
        interp.define(
            "::tcl::mathop::".concat(operator.symbol()),
            usage(operator),
            new OperatorCommands(operator));
      }
    }
    interp.globalNamespace().require("::tcl::mathop").exportPatterns().add("*");
  }

  private static String usage(Operator operator) {
    return switch (operator) {
      case REMAINDER -> "integer integer";
      case SHIFT_LEFT, SHIFT_RIGHT -> "integer shift";
      case UNEQUAL, OTHER_TEXT -> "value value";
      case IN, NOT_IN -> "value list";
      case SUBTRACT, DIVIDE -> "value ?value ...?";
      default -> "?value ...?";
    };
  }

  @Override
  public Value run(Interp interp, Args args) {
    return switch (operator) {
      case ADD, BIT_OR, BIT_XOR -> fold(args, 0);
      case MULTIPLY -> fold(args, 1);
      case BIT_AND -> fold(args, -1);
      case POWER -> tower(args);
      case SUBTRACT -> args.size() == 1 ? Prefix.MINUS.apply(args.get(0)) : fold(args);
      case DIVIDE -> args.size() == 1 ? operator.apply(Value.of(1.0), args.get(0)) : fold(args);
      case LESS, AT_MOST, GREATER, AT_LEAST, EQUAL, SAME_TEXT -> Value.of(holdsPairwise(args));
      default -> fold(args);
    };
  }

  private Value fold(Args args, long identity) {
    if (args.size() > 1) {
      return fold(args);
    }
    return args.has(0) ? operator.apply(args.get(0), Value.of(identity)) : Value.of(identity);
  }

  private Value fold(Args args) {
    Value result = args.get(0);
    for (int i = 1; i < args.size(); i++) {
      result = operator.apply(result, args.get(i));
    }
    return result;
  }

  private Value tower(Args args) {
    Value result = Value.of(1);
    for (int i = args.size() - 1; i >= 0; i--) {
      result = operator.apply(args.get(i), result);
    }
    return result;
  }

  private boolean holdsPairwise(Args args) {
    for (int i = 1; i < args.size(); i++) {
      if (!operator.apply(args.get(i - 1), args.get(i)).asBoolean()) {
        return false;
      }
    }
    return true;
  }
}
