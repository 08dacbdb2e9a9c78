package org.jruntest.tcl.eval;

import java.util.List;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** An executable word or part of one. It caches lookups, so it belongs to one thread. */
public abstract class Node {
  /** What {@link #number} gives for any other value, which {@link #box} then has. */
  public static final long NO_LONG = Long.MIN_VALUE;

  private Value spilled = Value.EMPTY;

  protected Node() {}

  public abstract Value eval(Interp interp);

  /** The value as a condition. */
  public boolean test(Interp interp) {
    return eval(interp).asBoolean();
  }

  /** The value as an integer, for arithmetic that makes no objects. */
  public long number(Interp interp) {
    return unbox(eval(interp));
  }

  /** Adds code that does what {@link #eval} does. */
  public void compile(Code code) {
    code.call(this);
  }

  /** Adds code that does what {@link #number} does. */
  public void compileNumber(Code code) {
    code.unboxed(this);
  }

  /** The value behind a result of {@link #number} that is no long; else null. */
  public final @Nullable Value spilledBy(long number) {
    return number == NO_LONG ? spilled : null;
  }

  protected final long unbox(Value value) {
    long number = value.longOr(NO_LONG);
    if (number == NO_LONG) {
      spilled = value;
    }
    return number;
  }

  /** The value behind a result of {@link #number}, before this node is evaluated again. */
  public final Value box(long number) {
    return number == NO_LONG ? spilled : Value.of(number);
  }

  /** The node for a word's tokens, which were parsed from {@code text}. */
  public static Node of(List<Token> tokens, String text) {
    return of(tokens, new Source(text));
  }

  static Node of(List<Token> tokens, Source source) {
    if (tokens.size() == 1) {
      return of(tokens.get(0), source);
    } else if (tokens.isEmpty()) {
      return new Literal(Value.EMPTY);
    }
    Node[] parts = new Node[tokens.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = of(tokens.get(i), source);
    }
    return new Concatenation(parts);
  }

  private static Node of(Token token, Source source) {
    if (token instanceof Token.Text literal) {
      return new Literal(Value.of(literal.text()));
    } else if (token instanceof Token.VariableRead read) {
      List<Token> index = read.index();
      return index == null
          ? new VariableRead(VariableRef.of(read.name()))
          : new ElementRead(new VariableName(read.name()), of(index, source));
    }
    return Script.nested(((Token.Bracketed) token).commands(), source);
  }

  /** The value, if evaluating this never gives another. */
  public @Nullable Value constant() {
    return null;
  }

  /** The node that always gives the value. */
  public static Node literal(Value value) {
    return new Literal(value);
  }

  static final class Literal extends Node {
    private final Value value;

    Literal(Value value) {
      this.value = value;
    }

    @Override
    public Value eval(Interp interp) {
      return value;
    }

    @Override
    public Value constant() {
      return value;
    }

    @Override
    public void compile(Code code) {
      code.constant(value);
    }

    @Override
    public long number(Interp interp) {
      return unbox(value);
    }
  }

  private static final class VariableRead extends Node {
    private final VariableRef ref;

    VariableRead(VariableRef ref) {
      this.ref = ref;
    }

    @Override
    public Value eval(Interp interp) {
      return ref.get(interp.stack.frame);
    }

    @Override
    public long number(Interp interp) {
      return unbox(ref.get(interp.stack.frame));
    }

    @Override
    public void compile(Code code) {
      LocalCode.use(code.out, ref, LocalCode::read, () -> code.call(this));
    }
  }

  private static final class ElementRead extends Node implements Code.Unary {
    private final VariableName array;
    private final Node index;

    ElementRead(VariableName array, Node index) {
      this.array = array;
      this.index = index;
    }

    @Override
    public Value eval(Interp interp) {
      return apply(interp, index.eval(interp));
    }

    @Override
    public Value apply(Interp interp, Value key) {
      return new VariableRef(array, key.toString()).get(interp.frame());
    }

    @Override
    public void compile(Code code) {
      code.apply(this, index);
    }
  }
}
