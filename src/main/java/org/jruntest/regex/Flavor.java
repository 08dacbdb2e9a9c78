package org.jruntest.regex;

/** The four syntaxes. A pattern chooses one with a director or with embedded options. */
enum Flavor {
  ADVANCED,
  EXTENDED,
  BASIC,
  LITERAL;

  /** Consumes the director and the options that may start a pattern, and applies their flags. */
  static Flavor read(Source source) {
    if (source.take("***")) {
      source.note(Property.NOT_POSIX);
      if (source.take('=')) {
        return LITERAL;
      }
      if (!source.take(':')) {
        throw (source.peek() == '?' ? Problem.DIRECTOR : Problem.QUANTIFIER).exception();
      }
    }
    if (!isLetter(source.peek(2)) || !source.take("(?")) {
      return ADVANCED;
    }
    source.note(Property.NOT_POSIX);
    Flavor flavor = ADVANCED;
    while (!source.take(')')) {
      flavor = applyOption(source, flavor);
    }
    return flavor;
  }

  private static boolean isLetter(int c) {
    return c != Source.END && Character.isLetter(c);
  }

  private static Flavor applyOption(Source source, Flavor flavor) {
    switch (source.next(Problem.OPTION)) {
      case 'b' -> {
        return BASIC;
      }
      case 'e' -> {
        return EXTENDED;
      }
      case 'q' -> {
        return LITERAL;
      }
      case 'c' -> source.changeFlags(Regex.NOCASE, 0);
      case 'i' -> source.changeFlags(0, Regex.NOCASE);
      case 'm', 'n' -> source.changeFlags(0, Regex.LINE);
      case 'p' -> source.changeFlags(Regex.LINE, Regex.LINE_STOP);
      case 's' -> source.changeFlags(Regex.LINE, 0);
      case 'w' -> source.changeFlags(Regex.LINE, Regex.LINE_ANCHOR);
      case 't' -> source.changeFlags(Regex.EXPANDED, 0);
      case 'x' -> source.changeFlags(0, Regex.EXPANDED);
      default -> throw Problem.OPTION.exception();
    }
    return flavor;
  }
}
