package org.jruntest.report.terminal;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Writes a command so that a shell reads the same words back. */
final class ShellWords {
  private static final Pattern PLAIN = Pattern.compile("[\\w@%+=:,./-]+");

  private ShellWords() {}

  static String join(List<String> words) {
    return String.join(" ", words.stream().map(ShellWords::quote).toList());
  }

  private static String quote(String word) {
    if (PLAIN.matcher(word).matches()) {
      return word;
    } else if (word.chars().noneMatch(Character::isISOControl)) {
      return "'" + word.replace("'", "'\\''") + "'";
    }
    // A control character must not reach the terminal.
    StringBuilder quoted = new StringBuilder("$'");
    for (byte b : word.getBytes(StandardCharsets.UTF_8)) {
      boolean literal = b >= ' ' && b <= '~' && b != '\'' && b != '\\';
      quoted.append(
          literal ? Character.toString(b) : String.format(Locale.ROOT, "\\%03o", b & 0xff));
    }
    return quoted.append('\'').toString();
  }
}
