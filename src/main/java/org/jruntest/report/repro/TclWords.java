package org.jruntest.report.repro;

import java.util.ArrayList;
import java.util.List;

/** Splits a command that a log gives in Tcl's syntax. Nothing in it is substituted or run. */
final class TclWords {
  private final String text;
  private int position;

  private TclWords(String text) {
    this.text = text;
  }

  static List<String> split(String text) {
    TclWords reader = new TclWords(text);
    List<String> words = new ArrayList<>();
    while (reader.skipBlanks()) {
      words.add(text.charAt(reader.position) == '{' ? reader.braced() : reader.plain());
    }
    return words;
  }

  private boolean skipBlanks() {
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      position++;
    }
    return position < text.length();
  }

  private String braced() {
    int start = ++position;
    for (int depth = 1; position < text.length(); position++) {
      char c = text.charAt(position);
      if (c == '\\') {
        position++;
      } else if (c == '{') {
        depth++;
      } else if (c == '}' && --depth == 0) {
        return text.substring(start, position++);
      }
    }
    return text.substring(start);
  }

  private String plain() {
    boolean quoted = text.charAt(position) == '"';
    position += quoted ? 1 : 0;
    StringBuilder word = new StringBuilder();
    while (position < text.length()) {
      char c = text.charAt(position++);
      if (quoted ? c == '"' : Character.isWhitespace(c)) {
        break;
      }
      word.append(c == '\\' && position < text.length() ? escaped(text.charAt(position++)) : c);
    }
    return word.toString();
  }

  private static char escaped(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }
}
