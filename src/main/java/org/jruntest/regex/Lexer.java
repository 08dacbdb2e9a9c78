package org.jruntest.regex;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Splits a pattern into tokens. There is a subclass for each family of flavors. */
abstract class Lexer {
  private static final int MAX_REPEAT = 255;

  final Source source;
  private final boolean advanced;

  private Token token = Token.END;
  private int value;
  private @Nullable Node node;

  Lexer(Source source, boolean advanced) {
    this.source = source;
    this.advanced = advanced;
  }

  static Lexer of(Flavor flavor, Source source) {
    return switch (flavor) {
      case ADVANCED -> new ExtendedLexer(source, true);
      case EXTENDED -> new ExtendedLexer(source, false);
      case BASIC -> new BasicLexer(source);
      case LITERAL -> new LiteralLexer(source);
    };
  }

  /** Consumes the next token. Meanwhile {@link #token} is still the previous one. */
  abstract Token scan();

  /** Returns what ends a bound. */
  String boundTerminator() {
    return "}";
  }

  final boolean isAdvanced() {
    return advanced;
  }

  final void advance() {
    token = scan();
  }

  final Token token() {
    return token;
  }

  /** Returns the code of a character, or the number of a back reference. */
  final int value() {
    return value;
  }

  /** Returns the meaning of a set or a constraint. */
  final Node node() {
    return Objects.requireNonNull(node);
  }

  /** Consumes the quantifier that the current token begins, or returns null if it begins none. */
  final @Nullable Quantifier takeQuantifier() {
    Quantifier quantifier =
        switch (token) {
          case STAR -> new Quantifier(0, Quantifier.UNBOUNDED, preference());
          case PLUS -> new Quantifier(1, Quantifier.UNBOUNDED, preference());
          case QUESTION_MARK -> new Quantifier(0, 1, preference());
          case OPEN_BOUND -> bound();
          default -> null;
        };
    if (quantifier != null) {
      advance();
    }
    return quantifier;
  }

  private Preference preference() {
    if (advanced && source.take('?')) {
      source.note(Property.NOT_POSIX);
      return Preference.SHORTEST;
    }
    return Preference.LONGEST;
  }

  private Quantifier bound() {
    source.note(Property.BOUND);
    int min = count(0);
    boolean isRange = source.take(',');
    int max = isRange ? count(Quantifier.UNBOUNDED) : min;
    if (min > max || !source.take(boundTerminator())) {
      throw Problem.BOUND.exception();
    }
    Preference preference = preference();
    return new Quantifier(min, max, isRange ? preference : Preference.NONE);
  }

  private int count(int ifAbsent) {
    int count = -1;
    for (source.skipBlanks(); source.peekDigit(0, 10) >= 0; source.skipBlanks()) {
      if (count >= MAX_REPEAT) {
        throw Problem.BOUND.exception();
      }
      count = Math.max(count, 0) * 10 + source.next() - '0';
    }
    if (source.atEnd()) {
      throw Problem.BRACES.exception();
    }
    if (count > MAX_REPEAT) {
      throw Problem.BOUND.exception();
    }
    return count < 0 ? ifAbsent : count;
  }

  final Token character(char c) {
    value = c;
    return Token.CHARACTER;
  }

  /** Reads the character after a backslash, in a flavor where that makes it ordinary. */
  final Token quotedCharacter() {
    char c = source.next(Problem.ESCAPE);
    if (Character.isLetterOrDigit(c)) {
      source.note(Property.ESCAPED_ALPHANUMERIC);
      source.note(Property.UNSPECIFIED);
    }
    return character(c);
  }

  final Token backReference(int number) {
    source.note(Property.BACK_REFERENCE);
    value = number;
    return Token.BACK_REFERENCE;
  }

  final Token set(CharSet set) {
    node = new Node.OneOf(set);
    return Token.SET;
  }

  final Token dot() {
    return set(source.has(Regex.LINE_STOP) ? CharSet.ANY_BUT_NEWLINE : CharSet.ANY);
  }

  /** Reads what follows an opening bracket. */
  final Token bracket() {
    if (source.take("[:<:]]")) {
      return wordConstraint(Assertion.WORD_START);
    }
    if (source.take("[:>:]]")) {
      return wordConstraint(Assertion.WORD_END);
    }
    return set(new BracketParser(source, advanced).parse());
  }

  final Token constraint(Assertion assertion) {
    node = new Node.Constraint(assertion);
    return Token.CONSTRAINT;
  }

  final Token wordConstraint(Assertion assertion) {
    source.note(Property.NOT_POSIX);
    source.note(Property.LOCALE);
    return constraint(assertion);
  }

  final Token caret() {
    return constraint(
        source.has(Regex.LINE_ANCHOR) ? Assertion.LINE_START : Assertion.FIRST_LINE_START);
  }

  final Token dollar() {
    return constraint(source.has(Regex.LINE_ANCHOR) ? Assertion.LINE_END : Assertion.TEXT_END);
  }
}
