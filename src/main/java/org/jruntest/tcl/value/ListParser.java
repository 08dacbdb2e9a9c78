package org.jruntest.tcl.value;

import org.jspecify.annotations.Nullable;

/** Reads the elements of a list from its string, one at a time. */
public final class ListParser {
  private static final int JUNK_SHOWN = 20;

  private final String text;
  private final String noun;
  private int position;
  private int elementStart;

  /** Errors call the text a {@code noun}: "list" or "dict". */
  public ListParser(String text, String noun) {
    this.text = text;
    this.noun = noun;
  }

  static TclList parse(String text, String noun) {
    if (text.isEmpty()) {
      return TclList.EMPTY;
    }
    ListParser parser = new ListParser(text, noun);
    TclList.Builder elements = new TclList.Builder();
    for (String element = parser.next(); element != null; element = parser.next()) {
      elements.add(element);
    }
    return elements.build();
  }

  /** Where the element that was last read, or failed to be read, starts. */
  public int elementStart() {
    return elementStart;
  }

  /** The next element, or null at the end. */
  public @Nullable String next() {
    while (position < text.length() && Characters.isSpace(text.charAt(position))) {
      position++;
    }
    if (position == text.length()) {
      return null;
    }
    elementStart = position;
    return switch (text.charAt(position)) {
      case '{' -> braced();
      case '"' -> quoted();
      default -> substituted(false);
    };
  }

  private String braced() {
    int depth = 0;
    for (int at = position; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\\') {
        at++;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        position = at + 1;
        requireSeparator("braces");
        return text.substring(elementStart + 1, at);
      }
    }
    throw malformed("unmatched open brace in " + noun, "BRACE");
  }

  private String quoted() {
    position++;
    String element = substituted(true);
    if (position == text.length()) {
      throw malformed("unmatched open quote in " + noun, "QUOTE");
    }
    position++;
    requireSeparator("quotes");
    return element;
  }

  private String substituted(boolean inQuotes) {
    StringBuilder out = null;
    int start = position;
    int at = start;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c == '\\') {
        out = out == null ? new StringBuilder() : out;
        at = Backslash.substitute(text, at, out.append(text, start, at));
        start = at;
      } else if (inQuotes ? c == '"' : Characters.isSpace(c)) {
        break;
      } else {
        at++;
      }
    }
    position = at;
    return out == null ? text.substring(start, at) : out.append(text, start, at).toString();
  }

  private void requireSeparator(String delimiters) {
    int end = position;
    while (end < text.length()
        && end < position + JUNK_SHOWN
        && !Characters.isSpace(text.charAt(end))) {
      end++;
    }
    if (end > position) {
      throw malformed(
          noun
              + " element in "
              + delimiters
              + " followed by \""
              + text.substring(position, end)
              + "\" instead of space",
          "JUNK");
    }
  }

  private TclException malformed(String message, String reason) {
    return TclException.error(
        message, "TCL", "VALUE", noun.equals("dict") ? "DICTIONARY" : "LIST", reason);
  }
}
