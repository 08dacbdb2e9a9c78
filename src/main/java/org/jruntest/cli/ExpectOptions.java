package org.jruntest.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The command line of {@code dejagnu expect}. Options end at the script, whose own arguments may
 * look like options.
 *
 * @param letters every option letter that was given
 * @param commands the values of {@code -c}
 * @param debug the value of {@code -D}
 */
record ExpectOptions(
    String letters,
    List<String> commands,
    @Nullable String debug,
    @Nullable String script,
    List<String> arguments) {
  static final String SYNOPSIS =
      "dejagnu expect [-dinNv] [-D 0|1] [-c COMMANDS] [[-f|-b] FILE] [ARG...]";
  static final String USAGE = "usage: " + SYNOPSIS;
  private static final String PLAIN = "dinNv";
  private static final String VALUED = "bcDf";

  /** Throws {@link IllegalArgumentException} with a message for the user. */
  static ExpectOptions parse(List<String> words) {
    Deque<String> rest = new ArrayDeque<>(words);
    StringBuilder letters = new StringBuilder();
    List<String> commands = new ArrayList<>();
    String debug = null;
    String script = null;
    for (char letter; script == null && (letter = nextLetter(rest)) != 0; ) {
      letters.append(letter);
      switch (letter) {
        case 'c' -> commands.add(rest.remove());
        case 'D' -> debug = rest.remove();
        case 'b', 'f' -> script = rest.remove();
        default -> {}
      }
    }
    if (script == null && letters.indexOf("i") < 0) {
      script = rest.poll();
    }
    return new ExpectOptions(letters.toString(), commands, debug, script, List.copyOf(rest));
  }

  /** Takes an option letter, leaving its value or the rest of its cluster in front; 0 if none. */
  private static char nextLetter(Deque<String> rest) {
    String word = rest.peek();
    if (word == null || word.length() < 2 || word.charAt(0) != '-') {
      return 0;
    }
    rest.remove();
    if (word.equals("--")) {
      return 0;
    }
    char letter = word.charAt(1);
    boolean valued = VALUED.indexOf(letter) >= 0;
    if (!valued && PLAIN.indexOf(letter) < 0) {
      throw new IllegalArgumentException("invalid option " + word);
    } else if (word.length() > 2) {
      rest.push((valued ? "" : "-") + word.substring(2));
    } else if (valued && rest.isEmpty()) {
      throw new IllegalArgumentException("option " + word + " needs a value");
    }
    return letter;
  }

  boolean has(char letter) {
    return letters.indexOf(letter) >= 0;
  }
}
