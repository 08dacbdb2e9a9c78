package org.jruntest.report.repro;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jruntest.report.file.LooseUtf8;
import org.jruntest.report.file.Printable;

/** Writes text for a POSIX shell so that none of it is taken for syntax, or steers a terminal. */
final class ShellText {
  private ShellText() {}

  /** One word. A line end stays as it is, since a shell drops it from a command's output. */
  static String quote(String word) {
    StringBuilder quoted = new StringBuilder("'");
    for (int code : word.codePoints().toArray()) {
      if (code == '\'') {
        quoted.append("'\\''");
      } else if (code == '\n' || isPlain(code)) {
        quoted.appendCodePoint(code);
      } else {
        quoted.append("'\"$(printf '").append(octal(code, "\\")).append("')\"'");
      }
    }
    return quoted.append('\'').toString();
  }

  static String join(List<String> words) {
    return words.stream().map(ShellText::quote).collect(Collectors.joining(" "));
  }

  /** A word that {@code printf %b} turns into the text. It stays on one line. */
  static String forPrintf(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int code : text.codePoints().toArray()) {
      switch (code) {
        case '\\' -> escaped.append("\\\\");
        case '\n' -> escaped.append("\\n");
        default -> escaped.append(isPlain(code) ? Character.toString(code) : octal(code, "\\0"));
      }
    }
    return quote(escaped.toString());
  }

  static String comment(String text) {
    return ("# " + Printable.of(text)).stripTrailing() + "\n";
  }

  private static boolean isPlain(int code) {
    String character = Character.toString(code);
    return Character.getType(code) != Character.SURROGATE
        && Printable.of(character).equals(character);
  }

  private static String octal(int code, String prefix) {
    StringBuilder digits = new StringBuilder();
    for (byte each : LooseUtf8.bytesOfName(Character.toString(code))) {
      digits.append(prefix).append(String.format(Locale.ROOT, "%03o", Byte.toUnsignedInt(each)));
    }
    return digits.toString();
  }
}
