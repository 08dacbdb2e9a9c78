package org.jruntest.tcl.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Doubles;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

class ExpressionsTest {
  private static final List<String> LOOSEST_FIRST = List.of("|", "^", "&", "+-", "*");

  private final Interp interp = Tcl.newInterp();

  /** An expression without needless parentheses, the level of its last operator, and its value. */
  record Formula(String text, int level, BigInteger value) {
    static Formula of(BigInteger number) {
      return new Formula(number.toString(), LOOSEST_FIRST.size(), number);
    }

    Formula combine(char operator, Formula right) {
      int own = 0;
      while (LOOSEST_FIRST.get(own).indexOf(operator) < 0) {
        own++;
      }
      BigInteger result =
          switch (operator) {
            case '|' -> value.or(right.value);
            case '^' -> value.xor(right.value);
            case '&' -> value.and(right.value);
            case '+' -> value.add(right.value);
            case '-' -> value.subtract(right.value);
            default -> value.multiply(right.value);
          };
      return new Formula(asOperand(own) + operator + right.asOperand(own + 1), own, result);
    }

    private String asOperand(int lowestLevel) {
      return level < lowestLevel ? "(" + text + ")" : text;
    }
  }

  @AfterProperty
  void close() {
    interp.close();
  }

  /** Numbers near powers of two, where a long overflows. */
  @Provide
  Arbitrary<BigInteger> integers() {
    return Combinators.combine(
            Arbitraries.of(0, 1, 31, 32, 62, 63, 64, 90),
            Arbitraries.of(-1, 1),
            Arbitraries.integers().between(-3, 3))
        .as(
            (bits, sign, near) ->
                BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(near)));
  }

  @Provide
  Arbitrary<Formula> formulas() {
    return Arbitraries.recursive(
        () -> integers().map(Formula::of),
        part ->
            Combinators.combine(part, Arbitraries.of('|', '^', '&', '+', '-', '*'), part)
                .as(Formula::combine),
        1,
        3);
  }

  @Provide
  Arbitrary<String> garbage() {
    return Arbitraries.of(
            "0 1 9 . e x b 0x Inf NaN ( ) , ? : + - * / % < = ! ~ & eq in max( int( no $ { } \" \\ _"
                .split(" "))
        .list()
        .ofMaxSize(8)
        .map(pieces -> String.join("", pieces));
  }

  @Property(tries = 2000, seed = "1")
  void agreesWithBigIntegerArithmetic(@ForAll("formulas") Formula formula) {
    assertThat(integer(formula.text())).isEqualTo(formula.value());
  }

  @Property(tries = 1000, seed = "2")
  void divisionRoundsDown(@ForAll("integers") BigInteger a, @ForAll("integers") BigInteger b) {
    BigInteger divisor = b.signum() == 0 ? BigInteger.TEN : b;
    BigInteger quotient =
        new BigDecimal(a).divide(new BigDecimal(divisor), 0, RoundingMode.FLOOR).toBigInteger();
    assertThat(integer(a + "/" + divisor)).isEqualTo(quotient);
    assertThat(integer(a + "%" + divisor)).isEqualTo(a.subtract(quotient.multiply(divisor)));
  }

  @Property(tries = 1000, seed = "3")
  void shiftsLoseNoBits(@ForAll("integers") BigInteger number, @ForAll byte signedDistance) {
    int distance = Math.abs(signedDistance);
    assertThat(integer(number + "<<" + distance)).isEqualTo(number.shiftLeft(distance));
    assertThat(integer(number + ">>" + distance)).isEqualTo(number.shiftRight(distance));
  }

  @Property(tries = 500, seed = "4")
  void aDoubleReadsBackFromItsText(@ForAll long bits) {
    double number = Double.longBitsToDouble(Long.reverse(bits));
    if (!Double.isNaN(number)) {
      assertThat(evaluate(Doubles.format(number)).asDouble()).isEqualTo(number);
    }
  }

  @Property(tries = 5000, seed = "5")
  void garbageGivesOnlyTclErrors(@ForAll("garbage") String text) {
    Throwable failure = catchThrowable(() -> evaluate(text));
    assertThat(Optional.ofNullable(failure).filter(e -> !(e instanceof TclException))).isEmpty();
  }

  private BigInteger integer(String expression) {
    return evaluate(expression).asBigInteger();
  }

  private Value evaluate(String expression) {
    return interp.call("expr", expression);
  }
}
