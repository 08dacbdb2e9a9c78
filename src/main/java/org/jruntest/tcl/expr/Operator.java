package org.jruntest.tcl.expr;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The binary operators. One whose symbol starts with another's comes before that one. */
enum Operator {
  POWER("**", 11),
  MULTIPLY("*", 10),
  DIVIDE("/", 10),
  REMAINDER("%", 10),
  ADD("+", 9),
  SUBTRACT("-", 9),
  SHIFT_LEFT("<<", 8),
  SHIFT_RIGHT(">>", 8),
  AT_MOST("<=", 7),
  AT_LEAST(">=", 7),
  LESS("<", 7),
  GREATER(">", 7),
  EQUAL("==", 6),
  UNEQUAL("!=", 6),
  SAME_TEXT("eq", 6),
  OTHER_TEXT("ne", 6),
  IN("in", 6),
  NOT_IN("ni", 6),
  AND("&&", 2),
  OR("||", 1),
  BIT_AND("&", 5),
  BIT_XOR("^", 4),
  BIT_OR("|", 3);

  private static final Operator[] ALL = values();

  private final String symbol;
  private final int precedence;

  Operator(String symbol, int precedence) {
    this.symbol = symbol;
    this.precedence = precedence;
  }

  /** The operator that is written at the index; a word such as {@code eq} must end there. */
  static @Nullable Operator at(String text, int index) {
    char first = text.charAt(index);
    for (Operator operator : ALL) {
      if (operator.symbol.charAt(0) == first && text.startsWith(operator.symbol, index)) {
        int end = index + operator.symbol.length();
        boolean continues = end < text.length() && isLetter(first) && isLetter(text.charAt(end));
        return continues ? null : operator;
      }
    }
    return null;
  }

  private static boolean isLetter(char c) {
    return c < 128 && Character.isLetter(c);
  }

  String symbol() {
    return symbol;
  }

  /** From 1; the higher binds more tightly. */
  int precedence() {
    return precedence;
  }

  Value apply(Value left, Value right) {
    return switch (this) {
      case SAME_TEXT -> Value.of(Comparison.sameText(left, right));
      case OTHER_TEXT -> Value.of(!Comparison.sameText(left, right));
      case EQUAL -> Value.of(Comparison.equal(left, right));
      case UNEQUAL -> Value.of(!Comparison.equal(left, right));
      case LESS -> Value.of(Comparison.order(left, right) < 0);
      case AT_MOST -> Value.of(Comparison.order(left, right) <= 0);
      case GREATER -> Value.of(Comparison.order(left, right) > 0);
      case AT_LEAST -> Value.of(Comparison.order(left, right) >= 0);
      case IN -> Value.of(Comparison.isMember(left, right));
      case NOT_IN -> Value.of(!Comparison.isMember(left, right));
      default -> Arithmetic.apply(this, left, right);
    };
  }
}
