package org.jruntest.tcl.expr;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Condition;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A parsed expression, or a part of one. */
abstract class Term extends Node {
  private @Nullable Condition condition;

  Condition asCondition() {
    if (condition == null) {
      condition = new Condition(node());
    }
    return condition;
  }

  /** The shortest way to the value. */
  Node node() {
    return this;
  }

  /** A number, a boolean word, or text without substitutions. */
  static final class Literal extends Term {
    private final Value value;

    Literal(Value value) {
      this.value = value;
    }

    @Override
    public Value eval(Interp interp) {
      return value;
    }

    @Override
    public long number(Interp interp) {
      return unbox(value);
    }

    @Override
    public void compile(Code code) {
      code.constant(value);
    }
  }

  /** A variable, a command in brackets, or quoted text that holds these. */
  static final class Substitution extends Term {
    private final Node word;

    Substitution(Node word) {
      this.word = word;
    }

    @Override
    public Value eval(Interp interp) {
      return word.eval(interp);
    }

    @Override
    Node node() {
      return word;
    }
  }

  static final class Unary extends Term {
    private final Prefix operator;
    private final Node operand;

    Unary(Prefix operator, Term operand) {
      this.operator = operator;
      this.operand = operand.node();
    }

    @Override
    public Value eval(Interp interp) {
      return operator.apply(operand.eval(interp));
    }

    @Override
    public void compile(Code code) {
      code.apply((interp, value) -> operator.apply(value), operand);
    }
  }

  /** Operators applied from left to right; a loop, so that a long sum needs no deep stack. */
  static final class Chain extends Term {
    private final Term[] operands;
    private final Operator[] operators;

    Chain(List<Term> operands, List<Operator> operators) {
      this.operands = operands.toArray(new Term[0]);
      this.operators = operators.toArray(new Operator[0]);
    }

    @Override
    public Value eval(Interp interp) {
      Value result = operands[0].eval(interp);
      for (int i = 0; i < operators.length; i++) {
        result = operators[i].apply(result, operands[i + 1].eval(interp));
      }
      return result;
    }
  }

  /** Operands joined by {@code &&} or {@code ||}; the first with the decisive truth ends it. */
  static final class Junction extends Term {
    private final Node[] operands;
    private final boolean decisive;

    Junction(List<Term> operands, boolean decisive) {
      this.operands = new Node[operands.size()];
      for (int i = 0; i < this.operands.length; i++) {
        this.operands[i] = operands.get(i).node();
      }
      this.decisive = decisive;
    }

    @Override
    public Value eval(Interp interp) {
      return Value.of(test(interp));
    }

    @Override
    public boolean test(Interp interp) {
      for (Node operand : operands) {
        if (operand.test(interp) == decisive) {
          return decisive;
        }
      }
      return !decisive;
    }

    @Override
    public void compile(Code code) {
      List<Node> outcomes =
          new ArrayList<>(Collections.nCopies(operands.length, Node.literal(Value.of(decisive))));
      outcomes.add(Node.literal(Value.of(!decisive)));
      code.choose(List.of(operands), decisive, outcomes);
    }
  }

  static final class Conditional extends Term {
    private final Node condition;
    private final Node whenTrue;
    private final Node whenFalse;

    Conditional(Term condition, Term whenTrue, Term whenFalse) {
      this.condition = condition.node();
      this.whenTrue = whenTrue.node();
      this.whenFalse = whenFalse.node();
    }

    @Override
    public Value eval(Interp interp) {
      return (condition.test(interp) ? whenTrue : whenFalse).eval(interp);
    }

    @Override
    public void compile(Code code) {
      code.choose(List.of(condition), true, List.of(whenTrue, whenFalse));
    }
  }

  /** A function, which is a command in {@code tcl::mathfunc}, relative to the current namespace. */
  static final class Call extends Term {
    private final Value command;
    private final Term[] arguments;

    Call(String function, List<Term> arguments) {
      this.command = Value.of("tcl::mathfunc::".concat(function));
      this.arguments = arguments.toArray(new Term[0]);
    }

    @Override
    public Value eval(Interp interp) {
      Value[] words = new Value[arguments.length + 1];
      words[0] = command;
      for (int i = 0; i < arguments.length; i++) {
        words[i + 1] = arguments[i].eval(interp);
      }
      return interp.invoke(words);
    }

    @Override
    public void compile(Code code) {
      Node[] words = new Node[arguments.length + 1];
      words[0] = Node.literal(command);
      for (int i = 0; i < arguments.length; i++) {
        words[i + 1] = arguments[i].node();
      }
      code.applyToAll(Interp::invoke, words);
    }
  }
}
