package org.jruntest.tcl.data;

import org.jruntest.tcl.value.TclList;

/** Cuts text into fields, as {@code split} does. */
final class Splitter {
  private Splitter() {}

  /** The fields between any of the separators; with no separators, the characters. */
  static TclList split(String text, String separators) {
    if (text.isEmpty()) {
      return TclList.EMPTY;
    } else if (separators.isEmpty()) {
      return characters(text);
    }
    TclList.Builder fields = new TclList.Builder();
    int start = 0;
    for (int end; (end = nextSeparator(text, start, separators)) >= 0; ) {
      fields.add(text.substring(start, end));
      start = text.offsetByCodePoints(end, 1);
    }
    return fields.add(text.substring(start)).build();
  }

  private static int nextSeparator(String text, int start, String separators) {
    if (separators.length() == 1) {
      return text.indexOf(separators.charAt(0), start);
    }
    for (int at = start; at < text.length(); ) {
      int c = text.codePointAt(at);
      if (separators.indexOf(c) >= 0) {
        return at;
      }
      at += Character.charCount(c);
    }
    return -1;
  }

  private static TclList characters(String text) {
    TclList.Builder characters = new TclList.Builder(text.length());
    for (int at = 0; at < text.length(); ) {
      int end = at + Character.charCount(text.codePointAt(at));
      characters.add(text.substring(at, end));
      at = end;
    }
    return characters.build();
  }
}
