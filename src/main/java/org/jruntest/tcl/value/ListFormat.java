package org.jruntest.tcl.value;

import java.util.List;

/** Writes lists in Tcl's canonical form, which is also safe to evaluate as a command. */
public final class ListFormat {
  private enum Quoting {
    NONE,
    BRACES,
    /** Backslashes, but the braces are balanced and need none. */
    ESCAPE_OTHERS,
    ESCAPE_ALL
  }

  private ListFormat() {}

  public static String format(List<Value> elements) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < elements.size(); i++) {
      String element = elements.get(i).toString();
      Value.checkLength((long) out.length() + element.length());
      appendElement(i == 0 ? out : out.append(' '), element, i == 0);
    }
    return out.toString();
  }

  /** The element as it would stand first in a list. */
  public static String quote(String element) {
    StringBuilder out = new StringBuilder();
    appendElement(out, element, true);
    return out.toString();
  }

  /** Joins as {@code concat} does: trimmed, with single spaces. */
  public static Value concat(List<Value> parts) {
    if (canSplice(parts)) {
      TclList.Builder elements = new TclList.Builder();
      for (Value part : parts) {
        elements.addAll(part.asList());
      }
      return elements.toValue();
    }
    StringBuilder out = new StringBuilder();
    for (Value part : parts) {
      appendTrimmed(out, part.toString());
    }
    return Value.of(out.toString());
  }

  /** Whether joining the parts' elements gives the same string as joining their strings. */
  private static boolean canSplice(List<Value> parts) {
    boolean first = true;
    for (Value part : parts) {
      if (part.isEmpty()) {
        continue;
      }
      // A leading hash is quoted only at the start of a list.
      if (!part.isPureList() || (!first && part.asList().get(0).toString().startsWith("#"))) {
        return false;
      }
      first = false;
    }
    return true;
  }

  private static void appendTrimmed(StringBuilder out, String part) {
    int start = 0;
    int end = part.length();
    while (start < end && Characters.isSpace(part.charAt(start))) {
      start++;
    }
    while (end > start && Characters.isSpace(part.charAt(end - 1))) {
      end--;
    }
    if (start == end) {
      return;
    }
    if (end < part.length() && part.charAt(end - 1) == '\\') {
      end++;
    }
    Value.checkLength((long) out.length() + end - start);
    (out.length() == 0 ? out : out.append(' ')).append(part.substring(start, end));
  }

  private static void appendElement(StringBuilder out, String element, boolean first) {
    boolean looksLikeComment = first && element.startsWith("#");
    Quoting quoting = quotingOf(element);
    if (quoting == Quoting.BRACES || (looksLikeComment && quoting != Quoting.ESCAPE_ALL)) {
      out.append('{').append(element).append('}');
    } else if (quoting == Quoting.NONE) {
      out.append(element);
    } else {
      escape(looksLikeComment ? out.append('\\') : out, element, quoting == Quoting.ESCAPE_ALL);
    }
  }

  private static Quoting quotingOf(String element) {
    boolean wantsBraces = element.isEmpty() || element.charAt(0) == '{' || element.charAt(0) == '"';
    boolean wantsEscapes = false;
    int depth = 0;
    for (int i = 0; i < element.length() && depth >= 0; i++) {
      switch (element.charAt(i)) {
        case '{' -> depth++;
        case '}' -> depth--;
        case ']', '"' -> wantsEscapes = true;
        case '[', '$', ';', ' ', '\t', '\n', '\013', '\f', '\r' -> wantsBraces = true;
        case '\\' -> {
          if (++i == element.length() || element.charAt(i) == '\n') {
            return Quoting.ESCAPE_ALL;
          }
          wantsBraces = true;
        }
        default -> {}
      }
    }
    if (depth != 0) {
      return Quoting.ESCAPE_ALL;
    }
    return wantsBraces ? Quoting.BRACES : wantsEscapes ? Quoting.ESCAPE_OTHERS : Quoting.NONE;
  }

  private static void escape(StringBuilder out, String element, boolean bracesToo) {
    for (int i = 0; i < element.length(); i++) {
      char c = element.charAt(i);
      switch (c) {
        case '{', '}' -> (bracesToo ? out.append('\\') : out).append(c);
        case '[', ']', '$', ';', ' ', '\\', '"' -> out.append('\\').append(c);
        case '\t', '\n', '\013', '\f', '\r' -> out.append('\\').append("tnvfr".charAt(c - '\t'));
        default -> out.append(c);
      }
    }
  }
}
