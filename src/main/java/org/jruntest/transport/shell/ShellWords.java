package org.jruntest.transport.shell;

/** Puts file names into commands for a POSIX shell. */
public final class ShellWords {
  private static final String HARMLESS = "_-+=.,/:@%";
  private static final String HOME = "~/";

  private ShellWords() {}

  /** The text as one word, in quotes only if it needs them. A leading {@code ~/} stays the home. */
  public static String quote(String text) {
    if (text.startsWith(HOME) && text.length() > HOME.length()) {
      return HOME + inQuotesIfNeeded(text.substring(HOME.length()));
    }
    return inQuotesIfNeeded(text);
  }

  /** As {@link #quote}, for a name that a command must not take for an option. */
  public static String quoteFile(String name) {
    return quote(name.startsWith("-") ? "./" + name : name);
  }

  private static String inQuotesIfNeeded(String text) {
    return isPlain(text) ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private static boolean isPlain(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (!(c < 128 && Character.isLetterOrDigit(c)) && HARMLESS.indexOf(c) < 0) {
        return false;
      }
    }
    return !text.isEmpty();
  }
}
