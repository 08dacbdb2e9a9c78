package org.jruntest.regex;

/**
 * A literal that every match contains, with only so many newlines before it. A search can then
 * start a few lines before the literal's first occurrence, rather than read all that precedes.
 */
final class Landmark {
  /** More lines than any pattern spells out: it stands for "no limit". */
  private static final int MANY = 1000;

  private String literal = "";
  private long newlinesBefore;

  /** Takes the first literal of two or more characters. */
  Landmark(Node pattern) {
    seek(pattern);
  }

  /** Walks the parts that every match has, in order, and tells whether the walk is over. */
  private boolean seek(Node node) {
    if (node instanceof Node.Literal found && found.text().length() > 1) {
      literal = found.text();
      return true;
    } else if (node instanceof Node.Group group) {
      return seek(group.body());
    } else if (node instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        if (seek(item)) {
          return true;
        }
      }
      return false;
    }
    long before = newlinesBefore;
    if (node instanceof Node.Repeat repeat
        && repeat.quantifier().min() > 0
        && seek(repeat.body())) {
      return true;
    }
    newlinesBefore = before + mostNewlines(node);
    return newlinesBefore >= MANY;
  }

  private static long mostNewlines(Node node) {
    long most = 0;
    if (node instanceof Node.Literal text) {
      most = (long) text.text().length() - text.text().replace("\n", "").length();
    } else if (node instanceof Node.OneOf oneOf) {
      most = oneOf.set().contains('\n') ? 1 : 0;
    } else if (node instanceof Node.Group group) {
      most = mostNewlines(group.body());
    } else if (node instanceof Node.Repeat repeat) {
      most = mostNewlines(repeat.body()) * repeat.quantifier().max();
    } else if (node instanceof Node.BackReference) {
      most = MANY;
    } else if (node instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        most += mostNewlines(item);
      }
    } else if (node instanceof Node.Alternation alternation) {
      for (Node branch : alternation.branches()) {
        most = Math.max(most, mostNewlines(branch));
      }
    }
    return Math.min(most, MANY);
  }

  /** Returns a position before which no match begins, or -1 if there is no match at all. */
  int earliestStart(String text, int from) {
    int start = text.indexOf(literal, from);
    for (long allowed = newlinesBefore; start > from; start--) {
      if (text.charAt(start - 1) == '\n' && allowed-- == 0) {
        break;
      }
    }
    return start;
  }
}
