package org.jruntest.tcl.expr;

import java.util.Locale;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The stock functions of expressions, as commands. */
enum MathFunction implements Command {
  ABS,
  ACOS,
  ASIN,
  ATAN,
  ATAN2,
  BOOL,
  CEIL,
  COS,
  COSH,
  DOUBLE,
  ENTIER,
  EXP,
  FLOOR,
  FMOD,
  HYPOT,
  INT,
  ISQRT,
  LOG,
  LOG10,
  MAX,
  MIN,
  POW,
  RAND,
  ROUND,
  SIN,
  SINH,
  SQRT,
  SRAND,
  TAN,
  TANH,
  WIDE;

  String commandName() {
    return name().toLowerCase(Locale.ROOT);
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    if (this == MAX || this == MIN) {
      return extreme(words);
    }
    checkArity(words);
    return switch (this) {
      case ABS -> Magnitudes.abs(words[1]);
      case BOOL -> Value.of(words[1].asBoolean());
      case CEIL -> Value.of(Magnitudes.ceil(words[1]));
      case FLOOR -> Value.of(Magnitudes.floor(words[1]));
      case ENTIER -> Magnitudes.truncate(words[1]);
      case INT, WIDE -> Value.of(Numbers.lowBits(Magnitudes.truncate(words[1])));
      case ROUND -> Magnitudes.round(words[1]);
      case ISQRT -> Magnitudes.integerRoot(words[1]);
      case SQRT -> Arithmetic.real(Magnitudes.root(words[1]));
      case RAND -> Value.of(RandomSequence.of(interp).next());
      case SRAND -> Value.of(RandomSequence.of(interp).restart(Numbers.lowBits(words[1])));
      default ->
          Arithmetic.real(onDoubles(words[1].asDouble(), words[words.length - 1].asDouble()));
    };
  }

  private void checkArity(Value[] words) {
    int arity =
        switch (this) {
          case RAND -> 0;
          case ATAN2, FMOD, HYPOT, POW -> 2;
          default -> 1;
        };
    if (words.length - 1 != arity) {
      String called = words[0].toString();
      throw TclException.error(
          (words.length - 1 < arity ? "not enough" : "too many")
              + " arguments for math function \""
              + called.substring(called.lastIndexOf(':') + 1)
              + "\"",
          "TCL",
          "WRONGARGS");
    }
  }

  private double onDoubles(double first, double last) {
    return switch (this) {
      case ACOS -> Math.acos(first);
      case ASIN -> Math.asin(first);
      case ATAN -> Math.atan(first);
      case ATAN2 -> Math.atan2(first, last);
      case COS -> Math.cos(first);
      case COSH -> Math.cosh(first);
      case DOUBLE -> first;
      case EXP -> Math.exp(first);
      case FMOD -> first % last;
      case HYPOT -> Math.hypot(first, last);
      case LOG -> Math.log(first);
      case LOG10 -> Math.log10(first);
      case POW -> Arithmetic.power(first, last);
      case SIN -> Math.sin(first);
      case SINH -> Math.sinh(first);
      case TAN -> Math.tan(first);
      case TANH -> Math.tanh(first);
      default -> throw new IllegalStateException(name());
    };
  }

  private Value extreme(Value[] words) {
    if (words.length == 1) {
      throw TclException.error("not enough arguments to math function \"" + commandName() + "\"");
    }
    Value best = words[1];
    for (int i = 1; i < words.length; i++) {
      words[i].asDouble(); // Refuses text and NaN.
      double order = Comparison.order(words[i], best);
      best = (this == MAX ? order > 0 : order < 0) ? words[i] : best;
    }
    return best;
  }
}
