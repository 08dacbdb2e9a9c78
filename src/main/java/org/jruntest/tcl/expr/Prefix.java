package org.jruntest.tcl.expr;

import java.math.BigInteger;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The operators that stand before their operand. */
enum Prefix {
  PLUS("+"),
  MINUS("-"),
  COMPLEMENT("~"),
  NOT("!");

  private final String symbol;

  Prefix(String symbol) {
    this.symbol = symbol;
  }

  static @Nullable Prefix of(char symbol) {
    return switch (symbol) {
      case '+' -> PLUS;
      case '-' -> MINUS;
      case '~' -> COMPLEMENT;
      case '!' -> NOT;
      default -> null;
    };
  }

  Value apply(Value operand) {
    if (this == NOT) {
      return Value.of(!truth(operand));
    }
    Arithmetic.requireOperand(operand, symbol, this == COMPLEMENT);
    if (operand.isDouble()) {
      return Value.of(this == MINUS ? -operand.asDouble() : operand.asDouble());
    } else if (operand.isLong() && operand.asLong() != Long.MIN_VALUE) {
      long number = operand.asLong();
      return Value.of(this == PLUS ? number : this == MINUS ? -number : ~number);
    }
    BigInteger number = operand.asBigInteger();
    return Value.of(this == PLUS ? number : this == MINUS ? number.negate() : number.not());
  }

  private boolean truth(Value operand) {
    if (!operand.isLong() && Numbers.parseBooleanWord(operand.toString()) == null) {
      Arithmetic.requireOperand(operand, symbol, false);
    }
    return operand.asBoolean();
  }
}
