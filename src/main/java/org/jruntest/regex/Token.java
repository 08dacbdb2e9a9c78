package org.jruntest.regex;

/** The kinds of token. The {@link Lexer} holds the details of the current one. */
enum Token {
  END,
  CHARACTER,
  /** A dot, a bracket expression or a class shorthand. */
  SET,
  CONSTRAINT,
  BACK_REFERENCE,
  OPEN_GROUP,
  OPEN_PLAIN,
  OPEN_LOOKAHEAD,
  OPEN_NEGATIVE_LOOKAHEAD,
  CLOSE,
  BAR,
  STAR,
  PLUS,
  QUESTION_MARK,
  OPEN_BOUND
}
