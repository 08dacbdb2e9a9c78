package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/** Reads one bracket expression. */
final class BracketParser {
  private final Source source;
  private final boolean hasEscapes;
  private final CharSet.Builder members = new CharSet.Builder();

  BracketParser(Source source, boolean hasEscapes) {
    this.source = source;
    this.hasEscapes = hasEscapes;
  }

  /** Completes a set. A negated one leaves out the newline if the flags ask for that. */
  static CharSet build(CharSet.Builder members, boolean negated, Source source) {
    if (negated && source.has(Regex.LINE_STOP)) {
      members.add('\n');
    }
    return members.build(negated);
  }

  /** Consumes everything after the opening bracket, up to and including the closing one. */
  CharSet parse() {
    boolean negated = source.take('^');
    member();
    while (!source.take(']')) {
      if (atRangeDash()) {
        throw Problem.RANGE.exception();
      }
      member();
    }
    return build(members, negated, source);
  }

  private boolean atRangeDash() {
    return source.peek() == '-' && source.peek(1) != ']';
  }

  private void member() {
    CharClass shorthand = peekShorthand();
    if (shorthand != null) {
      source.next();
      source.next();
      source.note(Property.BACKSLASH_IN_BRACKETS);
      source.note(Property.NOT_POSIX);
      addClass(shorthand);
    } else if (source.take("[:")) {
      addClass(CharClass.named(name(":]")));
    } else if (source.take("[=")) {
      source.note(Property.LOCALE);
      char c = collatingElement("=]");
      addRange(c, c);
    } else {
      char first = character();
      addRange(first, atRangeDash() ? rangeEnd(first) : first);
    }
  }

  private @Nullable CharClass peekShorthand() {
    return hasEscapes && source.peek() == '\\' ? Escapes.shorthand(source.peek(1)) : null;
  }

  private char rangeEnd(char first) {
    source.next();
    if (peekShorthand() != null || source.lookingAt("[:") || source.lookingAt("[=")) {
      throw Problem.RANGE.exception();
    }
    char last = character();
    if (last < first) {
      throw (source.atEnd() ? Problem.BRACKETS : Problem.RANGE).exception();
    }
    if (last != first) {
      source.note(Property.UNPORTABLE);
    }
    return last;
  }

  private char character() {
    char c = source.next(Problem.BRACKETS);
    if (c == '[' && source.take('.')) {
      return collatingElement(".]");
    }
    if (c != '\\') {
      return c;
    }
    source.note(Property.BACKSLASH_IN_BRACKETS);
    if (!hasEscapes) {
      return c;
    }
    source.note(Property.NOT_POSIX);
    if (Escapes.backReference(source) > 0) {
      throw Problem.ESCAPE.exception();
    }
    return Escapes.character(source);
  }

  private char collatingElement(String terminator) {
    String name = name(terminator);
    if (name.length() == 1) {
      return name.charAt(0);
    }
    source.note(Property.LOCALE);
    return CollatingElements.named(name);
  }

  private String name(String terminator) {
    String name = source.takeUntil(terminator);
    if (name == null || source.atEnd()) {
      throw Problem.BRACKETS.exception();
    }
    return name;
  }

  private void addRange(char first, char last) {
    if (source.has(Regex.NOCASE)) {
      members.addRangeInAllCases(first, last);
    } else {
      members.addRange(first, last);
    }
  }

  private void addClass(CharClass charClass) {
    source.note(Property.LOCALE);
    boolean hasCase = charClass == CharClass.LOWER || charClass == CharClass.UPPER;
    // Without case, Tcl widens these two to the digits as well.
    members.addClass(hasCase && source.has(Regex.NOCASE) ? CharClass.ALNUM : charClass);
  }
}
