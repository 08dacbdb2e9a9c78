package org.jruntest.build;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.ToLongFunction;

/** Lambdas that capture, convert, construct and reach private members, and a record. */
public final class LambdaSample implements Callable<List<Object>> {
  private record Point(long x, double y, String name) {}

  private final String prefix;

  public LambdaSample() {
    prefix = "own ";
  }

  @Override
  public List<Object> call() {
    long step = prefix.length();
    LongUnaryOperator add = number -> number + step;
    ToLongFunction<String> length = String::length;
    BinaryOperator<String> join = String::concat;
    Function<String, StringBuilder> builder = StringBuilder::new;
    Function<Double, String> label = number -> builder.apply(prefix).append(number).toString();
    Point point = new Point(1, Double.NaN, "p");
    Point same = new Point(1, Double.NaN, join.apply("", "p"));
    return List.of(
        add.applyAsLong(3),
        length.applyAsLong("abc"),
        join.apply("a", "b"),
        label.apply(2.5),
        point.equals(same),
        point.equals(new Point(2, Double.NaN, "p")),
        point.hashCode() == same.hashCode(),
        add.getClass().isHidden() ? "made by the JVM" : "an ordinary class");
  }
}
