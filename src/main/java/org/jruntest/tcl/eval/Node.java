package org.jruntest.tcl.eval;

import java.util.List;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** An executable word or part of one. It caches lookups, so it belongs to one thread. */
public abstract class Node {
  protected Node() {}

  public abstract Value eval(Interp interp);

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

  private static final class Literal extends Node {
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
  }

  private static final class VariableRead extends Node {
    private final VariableRef ref;

    VariableRead(VariableRef ref) {
      this.ref = ref;
    }

    @Override
    public Value eval(Interp interp) {
      return ref.get(interp.frame());
    }
  }

  private static final class ElementRead extends Node {
    private final VariableName array;
    private final Node index;

    ElementRead(VariableName array, Node index) {
      this.array = array;
      this.index = index;
    }

    @Override
    public Value eval(Interp interp) {
      return new VariableRef(array, index.eval(interp).toString()).get(interp.frame());
    }
  }

  private static final class Concatenation extends Node {
    private final Node[] parts;

    Concatenation(Node[] parts) {
      this.parts = parts;
    }

    @Override
    public Value eval(Interp interp) {
      String[] texts = new String[parts.length];
      long length = 0;
      for (int i = 0; i < texts.length; i++) {
        texts[i] = parts[i].eval(interp).toString();
        length += texts[i].length();
      }
      Value.checkLength(length);
      return Value.of(texts.length == 2 ? texts[0].concat(texts[1]) : String.join("", texts));
    }
  }
}
