package org.jruntest.tcl.data;

/** Tcl's changes of case: one character for one, whatever the locale or the neighbours. */
enum LetterCase {
  LOWER,
  UPPER,
  /** The first character in title case, and the others in lower case. */
  TITLE;

  String apply(String text) {
    return apply(text, new Span(0, text.length()));
  }

  /** The text with the span's characters in this case. */
  String apply(String text, Span span) {
    char[] characters = text.toCharArray();
    for (int at = span.from(); at < span.to(); ) {
      int converted = convert(Character.codePointAt(characters, at, span.to()), at == span.from());
      at += Character.toChars(converted, characters, at);
    }
    return new String(characters);
  }

  private int convert(int c, boolean first) {
    if (this == UPPER) {
      return Character.toUpperCase(c);
    }
    return this == TITLE && first ? Character.toTitleCase(c) : Character.toLowerCase(c);
  }

  /** Compares the strings as if both were in lower case. */
  static int compareIgnoring(String a, String b) {
    int common = Math.min(a.length(), b.length());
    for (int i = 0; i < common; i++) {
      int order = Character.toLowerCase(a.charAt(i)) - Character.toLowerCase(b.charAt(i));
      if (order != 0) {
        return order;
      }
    }
    return a.length() - b.length();
  }
}
