package org.jruntest.regex;

/** The tokens of basic patterns, where the meaning of a character depends on its neighbours. */
final class BasicLexer extends Lexer {
  private boolean afterCaret;

  BasicLexer(Source source) {
    super(source, false);
  }

  @Override
  String boundTerminator() {
    return "\\}";
  }

  @Override
  Token scan() {
    boolean atStart = token() == Token.END || token() == Token.OPEN_GROUP;
    boolean nothingToRepeat = atStart || afterCaret;
    source.skipBlanks();
    if (source.atEnd()) {
      return Token.END;
    }
    char c = source.next();
    afterCaret = c == '^' && atStart;
    return switch (c) {
      case '*' -> nothingToRepeat ? character(c) : Token.STAR;
      case '^' -> atStart ? leadingCaret() : character(c);
      case '$' -> dollarOrCharacter();
      case '.' -> dot();
      case '[' -> bracket();
      case '\\' -> escape();
      default -> character(c);
    };
  }

  private Token leadingCaret() {
    if (token() == Token.OPEN_GROUP) {
      source.note(Property.UNSPECIFIED);
    }
    return caret();
  }

  private Token dollarOrCharacter() {
    source.skipBlanks();
    if (source.lookingAt("\\)")) {
      source.note(Property.UNSPECIFIED);
      return dollar();
    }
    return source.atEnd() ? dollar() : character('$');
  }

  private Token escape() {
    if (source.peekDigit(0, 10) > 0) {
      return backReference(source.next() - '0');
    }
    Token quoted = quotedCharacter();
    return switch (value()) {
      case '(' -> Token.OPEN_GROUP;
      case ')' -> Token.CLOSE;
      case '{' -> Token.OPEN_BOUND;
      case '<' -> wordConstraint(Assertion.WORD_START);
      case '>' -> wordConstraint(Assertion.WORD_END);
      default -> quoted;
    };
  }
}
