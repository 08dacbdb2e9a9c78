package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The arguments of one call site as they are written, counted as {@link Args} are. */
public final class Operands {
  private final CallSite site;
  private final int first;

  Operands(CallSite site, int first) {
    this.site = site;
    this.first = first;
  }

  public int size() {
    return site.literals.length - first;
  }

  /** The argument, if it needs no substitution. */
  public @Nullable Value literal(int index) {
    return site.literals[first + index];
  }

  public Node node(int index) {
    return site.word(first + index);
  }

  /** The variable that the argument names, if that is plain from how it is written. */
  public @Nullable Place place(int index) {
    return Place.of(node(index));
  }

  /** All arguments, if none needs substitution. */
  public @Nullable Args literals() {
    return site.isLiteral() ? new Args(site.literals, first, "") : null;
  }

  /** Calls the command in the general way, with a variable and a value for its arguments. */
  public Value call(Interp interp, VariableRef variable, Value value) {
    Value[] words = site.literals.clone();
    words[first] = words[first] != null ? words[first] : Value.of(variable.toString());
    if (size() > 1) {
      words[first + 1] = value;
    }
    return site.call(interp, words);
  }
}
