package org.jruntest.tcl.eval;

import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Compiles a hot tree of nodes to one JVM method. The method calls what the nodes themselves would
 * call, so the rules of Tcl stand in one place; but each of its calls has one target, which the JVM
 * can inline. Each public method here adds code that leaves one result.
 */
public final class Code {
  /** The JVM does not compile a method of 8,000 bytes, and an instruction takes about three. */
  private static final int MOST_INSTRUCTIONS = 2400;

  /** After so many, nodes are called and no longer taken apart. */
  private static final int ENOUGH_INSTRUCTIONS = 1600;

  private static final Method EVAL = Assembler.method(Node.class, "eval");
  private static final Method BOX = Assembler.method(Node.class, "box");
  private static final Method UNBOX = Assembler.method(Node.class, "unbox");
  private static final Method SPILLED = Assembler.method(Node.class, "spilledBy");
  private static final Method AS_BOOLEAN = Assembler.method(Value.class, "asBoolean");
  private static final Method UNARY = Assembler.method(Unary.class, "apply");
  private static final Method BINARY = Assembler.method(Binary.class, "apply");
  private static final Method VARIADIC = Assembler.method(Variadic.class, "apply");
  private static final Method ELEMENT = Assembler.method(Place.class, "element");
  private static final Method TO_VARIABLE = Assembler.method(VariableCommand.class, "apply");
  private static final Method CHANGE = Assembler.method(VariableCommand.class, "change");
  private static final Method CALCULATE = Assembler.method(Calculation.class, "calculate");

  /** What a node does with the value of its operand. */
  public interface Unary {
    Value apply(Interp interp, Value operand);
  }

  /** What a node does with the values of its two operands. */
  public interface Binary {
    Value apply(Interp interp, Value left, Value right);
  }

  /** What a node does with the values of its operands, whose array it may keep. */
  public interface Variadic {
    Value apply(Interp interp, Value[] operands);
  }

  /** What a node does with the {@linkplain Node#number numbers} of its two operands. */
  public interface Calculation {
    /** {@code spilled} is the left operand, if that is no long. */
    long calculate(long left, @Nullable Value spilled, long right);
  }

  final Assembler out = new Assembler();

  private Code() {}

  /** A node that evaluates what the action adds; null if that is too much to gain by it. */
  static @Nullable Node compile(Consumer<Code> action) {
    Code code = new Code();
    action.accept(code);
    return code.out.instructions() > MOST_INSTRUCTIONS ? null : code.out.finish();
  }

  boolean hasRoom() {
    return out.instructions() < ENOUGH_INSTRUCTIONS;
  }

  public void value(Node node) {
    if (hasRoom()) {
      node.compile(this);
    } else {
      call(node);
    }
  }

  public void constant(Value value) {
    out.constant(Value.class, value);
  }

  /** Leaves the node to evaluate itself. */
  public void call(Node node) {
    out.constant(Node.class, node).interp().call(EVAL);
  }

  public void apply(Unary action, Node operand) {
    out.constant(Unary.class, action).interp();
    value(operand);
    out.call(UNARY);
  }

  public void apply(Binary action, Node left, Node right) {
    out.constant(Binary.class, action).interp();
    value(left);
    value(right);
    out.call(BINARY);
  }

  void apply(VariableCommand command, Place place, Node argument) {
    Node key = place.key();
    if (key != null) {
      out.constant(VariableCommand.class, command).interp().constant(Place.class, place);
      value(key);
      out.call(ELEMENT);
      value(argument);
      out.call(TO_VARIABLE);
      return;
    }
    value(argument);
    Assembler.Local given = out.store(Value.class);
    LocalCode.use(
        out,
        place.fixed(),
        local -> {
          out.constant(VariableCommand.class, command);
          local.read();
          out.load(given).call(CHANGE);
          local.write();
        },
        () ->
            out.constant(VariableCommand.class, command)
                .interp()
                .constant(VariableRef.class, place.fixed())
                .load(given)
                .call(TO_VARIABLE));
  }

  public void applyToAll(Variadic action, Node[] operands) {
    out.constant(Variadic.class, action).interp();
    out.values(operands.length, i -> value(operands[i]));
    out.call(VARIADIC);
  }

  /** The outcome of the first condition that has the wanted truth, or else the last outcome. */
  public void choose(List<Node> conditions, boolean wanted, List<Node> outcomes) {
    Label end = new Label();
    for (int i = 0; i < conditions.size(); i++) {
      Label next = new Label();
      value(conditions.get(i));
      out.call(AS_BOOLEAN).jumpIf(!wanted, next);
      value(outcomes.get(i));
      out.jump(end);
      out.mark(next);
    }
    value(outcomes.get(conditions.size()));
    out.mark(end);
  }

  /** The node's value, by way of its number. */
  public void boxed(Node node) {
    out.constant(Node.class, node);
    node.compileNumber(this);
    out.call(BOX);
  }

  /** The node's number, by way of its value. */
  void unboxed(Node node) {
    out.constant(Node.class, node);
    value(node);
    out.call(UNBOX);
  }

  /** Leaves a number. */
  public void calculate(Calculation action, Node left, Node right) {
    out.constant(Calculation.class, action);
    left.compileNumber(this);
    Assembler.Local first = out.store(long.class);
    out.load(first).constant(Node.class, left).load(first).call(SPILLED);
    right.compileNumber(this);
    out.call(CALCULATE);
  }
}
