package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A word that names a variable, of which at most an element's key is computed. */
public final class Place {

  private final VariableRef fixed;
  private final @Nullable Node key;

  private Place(VariableRef fixed, @Nullable Node key) {
    this.fixed = fixed;
    this.key = key;
  }

  /** The place that the word is, or null if more of it is computed. */
  static @Nullable Place of(Node word) {
    Value literal = word.constant();
    if (literal != null) {
      return new Place(VariableRef.of(literal.toString()), null);
    }
    if (!(word instanceof Concatenation concatenation)) {
      return null;
    }
    Node[] parts = concatenation.parts;
    String head = textOf(parts[0]);
    String tail = textOf(parts[parts.length - 1]);
    int open = head.indexOf('(');
    if (open < 0 || !tail.endsWith(")")) {
      return null;
    }
    List<Node> key = new ArrayList<>(Arrays.asList(parts).subList(1, parts.length - 1));
    if (open + 1 < head.length()) {
      key.add(0, new Node.Literal(Value.of(head.substring(open + 1))));
    }
    if (tail.length() > 1) {
      key.add(new Node.Literal(Value.of(tail.substring(0, tail.length() - 1))));
    }
    return key.isEmpty()
        ? null
        : new Place(
            VariableRef.of(head.substring(0, open), ""),
            key.size() == 1 ? key.get(0) : new Concatenation(key.toArray(new Node[0])));
  }

  private static String textOf(Node part) {
    Value literal = part.constant();
    return literal == null ? "" : literal.toString();
  }

  /** Substitutes in the word. */
  public VariableRef resolve(Interp interp) {
    return key == null ? fixed : element(key.eval(interp));
  }

  /** What computes the element's key; null if the whole name is written out. */
  public @Nullable Node key() {
    return key;
  }

  VariableRef fixed() {
    return fixed;
  }

  public VariableRef element(Value name) {
    return new VariableRef(fixed.name, name.toString());
  }
}
