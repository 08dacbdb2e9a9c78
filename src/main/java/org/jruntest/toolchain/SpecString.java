package org.jruntest.toolchain;

import java.util.function.UnaryOperator;
import org.jruntest.tcl.value.TclException;

/**
 * Expands a text in which {@code %%} is a percent sign, {@code %{NAME}} a named text, and {@code
 * %[SCRIPT]} a script's result. Names, scripts and named texts are themselves expanded.
 */
record SpecString(UnaryOperator<String> named, UnaryOperator<String> evaluated) {
  private static final int DEEPEST = 500;

  String expand(String text) {
    return expand(text, 0);
  }

  private String expand(String text, int depth) {
    if (depth > DEEPEST) {
      throw TclException.error("spec string refers to itself: " + text);
    }
    StringBuilder result = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '%' || i + 1 == text.length() || text.charAt(++i) == '%') {
        result.append(c);
        continue;
      }
      int close = closerOf(text, i);
      String inner = expand(text.substring(i + 1, close), depth + 1);
      result.append(
          text.charAt(i) == '[' ? evaluated.apply(inner) : expand(named.apply(inner), depth + 1));
      i = close;
    }
    return result.toString();
  }

  private static int closerOf(String text, int opener) {
    if ("{[".indexOf(text.charAt(opener)) < 0) {
      throw TclException.error("unrecognized sequence %" + text.charAt(opener) + " in spec string");
    }
    int open = 0;
    for (int i = opener; i < text.length(); i++) {
      switch (text.charAt(i)) {
        case '\\' -> i++;
        case '{', '[' -> open++;
        case '}', ']' -> open--;
        default -> {}
      }
      if (open == 0) {
        return i;
      }
    }
    throw TclException.error("unclosed %" + text.charAt(opener) + " in spec string");
  }
}
