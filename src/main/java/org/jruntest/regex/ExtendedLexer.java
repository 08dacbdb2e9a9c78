package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** The tokens of extended patterns, and of the advanced patterns that build on them. */
final class ExtendedLexer extends Lexer {
  private int openParentheses;

  ExtendedLexer(Source source, boolean advanced) {
    super(source, advanced);
  }

  @Override
  Token scan() {
    skipComments();
    if (source.atEnd()) {
      return Token.END;
    }
    char c = source.next();
    return switch (c) {
      case '|' -> Token.BAR;
      case '*' -> Token.STAR;
      case '+' -> Token.PLUS;
      case '?' -> Token.QUESTION_MARK;
      case '{' -> brace();
      case '(' -> open();
      case ')' -> close();
      case '^' -> caret();
      case '$' -> dollar();
      case '.' -> dot();
      case '[' -> bracket();
      case '\\' -> isAdvanced() ? escape() : quotedCharacter();
      default -> character(c);
    };
  }

  private void skipComments() {
    source.skipBlanks();
    while (source.peek() == '(' && isAdvanced() && source.take("(?#")) {
      source.note(Property.NOT_POSIX);
      source.takeUntil(")");
      source.skipBlanks();
    }
  }

  private Token brace() {
    source.skipBlanks();
    if (source.peekDigit(0, 10) >= 0) {
      return Token.OPEN_BOUND;
    }
    source.note(Property.LITERAL_BRACE);
    source.note(Property.UNSPECIFIED);
    return character('{');
  }

  private Token open() {
    openParentheses++;
    if (!isAdvanced() || !source.take('?')) {
      return Token.OPEN_GROUP;
    }
    source.note(Property.NOT_POSIX);
    return switch (source.next(Problem.QUANTIFIER)) {
      case ':' -> Token.OPEN_PLAIN;
      case '=' -> Token.OPEN_LOOKAHEAD;
      case '!' -> Token.OPEN_NEGATIVE_LOOKAHEAD;
      default -> throw Problem.QUANTIFIER.exception();
    };
  }

  private Token close() {
    if (openParentheses == 0 && !isAdvanced()) {
      source.note(Property.LITERAL_PARENTHESIS);
      return character(')');
    }
    openParentheses--;
    return Token.CLOSE;
  }

  private Token escape() {
    int group = Escapes.backReference(source);
    Token special = group > 0 ? backReference(group) : constraintOrShorthand(source.peek());
    if (special == null) {
      return character(Escapes.character(source));
    }
    if (group == 0) {
      source.next();
    }
    source.note(Property.NOT_POSIX);
    return special;
  }

  private @Nullable Token constraintOrShorthand(int letter) {
    return switch (letter) {
      case 'A' -> constraint(Assertion.TEXT_START);
      case 'Z' -> constraint(Assertion.TEXT_END);
      case 'm' -> wordConstraint(Assertion.WORD_START);
      case 'M' -> wordConstraint(Assertion.WORD_END);
      case 'y' -> wordConstraint(Assertion.WORD_EDGE);
      case 'Y' -> wordConstraint(Assertion.NOT_WORD_EDGE);
      case 'D', 'S', 'W' -> shorthand(Character.toLowerCase(letter), true);
      default -> shorthand(letter, false);
    };
  }

  private @Nullable Token shorthand(int letter, boolean negated) {
    CharClass charClass = Escapes.shorthand(letter);
    if (charClass == null) {
      return null;
    }
    source.note(Property.LOCALE);
    return set(BracketParser.build(new CharSet.Builder().addClass(charClass), negated, source));
  }
}
