package org.jruntest.regex;

import java.util.List;

/** The syntax tree of a pattern, the same for all flavors and with the flags already applied. */
sealed interface Node {
  /** One or more characters that match only themselves. */
  record Literal(String text) implements Node {}

  /** One character out of a set. */
  record OneOf(CharSet set) implements Node {}

  /** A condition on the characters on either side of a position. */
  record Constraint(Assertion assertion) implements Node {}

  record Lookahead(Node body, boolean positive) implements Node {}

  /** Refers to the group, whose body describes every text that the reference could match. */
  record BackReference(Group group, boolean ignoreCase) implements Node {}

  /** A capturing group. */
  record Group(int number, Node body) implements Node {}

  record Repeat(Node body, Quantifier quantifier) implements Node {}

  record Sequence(List<Node> items) implements Node {}

  record Alternation(List<Node> branches) implements Node {}
}
