package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** Uses the literal text in a pattern to skip or reject input faster than an automaton could. */
final class Prefilter {
  private final boolean anchored;
  private final boolean exact;
  private final String prefix;
  private final String required;
  private final @Nullable Landmark landmark;

  Prefilter(Node pattern) {
    anchored = isAnchored(pattern);
    exact =
        pattern instanceof Node.Sequence sequence
            && sequence.items().size() == 1
            && sequence.items().get(0) instanceof Node.Literal;
    prefix = prefix(pattern);
    // An anchored match may cost far less than a search through all the text.
    String longest = anchored ? "" : longestRequired(pattern);
    required = longest.equals(prefix) ? "" : longest;
    landmark = prefix.isEmpty() && !required.isEmpty() ? new Landmark(pattern) : null;
  }

  /** Tells whether a match can only begin where the text does. */
  boolean isAnchored() {
    return anchored;
  }

  /** Tells whether the pattern is one literal, so that {@link #earliestStart} finds the match. */
  boolean isExact() {
    return exact;
  }

  /** Returns a position before which no match begins, or -1 if there is no match at all. */
  int earliestStart(String text, int from) {
    if (anchored) {
      return text.startsWith(prefix, from) ? from : -1;
    }
    int start = landmark == null ? text.indexOf(prefix, from) : landmark.earliestStart(text, from);
    return start < 0 || required.isEmpty() || text.indexOf(required, start) >= 0 ? start : -1;
  }

  /** Returns the child that every match of the node begins with and contains, if it has one. */
  private static @Nullable Node unwrap(Node node) {
    if (node instanceof Node.Group group) {
      return group.body();
    }
    return node instanceof Node.Repeat repeat && repeat.quantifier().min() > 0
        ? repeat.body()
        : null;
  }

  private static boolean isAnchored(Node node) {
    if (node instanceof Node.Constraint constraint) {
      return constraint.assertion() == Assertion.TEXT_START
          || constraint.assertion() == Assertion.FIRST_LINE_START;
    } else if (node instanceof Node.Sequence sequence) {
      return !sequence.items().isEmpty() && isAnchored(sequence.items().get(0));
    } else if (node instanceof Node.Alternation alternation) {
      for (Node branch : alternation.branches()) {
        if (!isAnchored(branch)) {
          return false;
        }
      }
      return true;
    }
    Node body = unwrap(node);
    return body != null && isAnchored(body);
  }

  private static String prefix(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.text();
    } else if (node instanceof Node.Sequence sequence) {
      for (Node item : sequence.items()) {
        if (!(item instanceof Node.Constraint)) {
          return prefix(item);
        }
      }
    }
    Node body = unwrap(node);
    return body == null ? "" : prefix(body);
  }

  private static String longestRequired(Node node) {
    if (node instanceof Node.Literal literal) {
      return literal.text();
    } else if (node instanceof Node.Sequence sequence) {
      String longest = "";
      for (Node item : sequence.items()) {
        String candidate = longestRequired(item);
        longest = candidate.length() > longest.length() ? candidate : longest;
      }
      return longest;
    }
    Node body = unwrap(node);
    return body == null ? "" : longestRequired(body);
  }
}
