package org.jruntest.run.state.files;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The words of a command line that may name files. Shell syntax is taken apart wherever it stands,
 * since a word too many costs at most some time.
 *
 * @param outputs those that are only replaced, as after {@code >} or {@code -o}
 * @param extended those that are added to, after {@code >>}
 * @param others all the rest
 */
record CommandWords(Set<String> outputs, Set<String> extended, Set<String> others) {
  private static final String SEPARATORS = " \t\r\n;|&<>()\"'`=,:@{}[]$\\\0";
  private static final int LONGEST_WORD = 1024;

  private enum Role {
    INPUT,
    OUTPUT,
    EXTENDED
  }

  static CommandWords of(List<String> command) {
    CommandWords words = new CommandWords(new HashSet<>(), new HashSet<>(), new LinkedHashSet<>());
    words.classify(String.join(" ", command));
    for (String argument : command) {
      // A name may hold any character.
      if (!words.outputs.contains(argument) && isWord(argument)) {
        words.others.add(argument);
      }
    }
    words.outputs.removeAll(words.others);
    words.outputs.removeAll(words.extended);
    return words;
  }

  private static boolean isWord(String text) {
    return !text.isEmpty() && text.length() <= LONGEST_WORD && text.indexOf('\0') < 0;
  }

  private void classify(String line) {
    String previous = "";
    boolean removing = false;
    for (int end = 0; end < line.length(); ) {
      int start = skip(line, end, true);
      String before = line.substring(end, start);
      end = skip(line, start, false);
      String word = line.substring(start, end);
      removing &= before.isBlank() && !before.contains("\n");
      removing |= Paths.tail(previous).equals("rm") && word.startsWith("-f");
      if (isWord(word)) {
        add(word, roleOf(word, before, removing || previous.equals("-o")));
      }
      previous = word;
    }
  }

  private static Role roleOf(String word, String before, boolean followsOption) {
    if (before.contains(">>") || before.contains("<>")) {
      return Role.EXTENDED;
    }
    return before.contains(">") || (followsOption && !word.startsWith("-"))
        ? Role.OUTPUT
        : Role.INPUT;
  }

  private void add(String word, Role role) {
    (role == Role.OUTPUT ? outputs : role == Role.EXTENDED ? extended : others).add(word);
    if (word.length() > 2 && word.charAt(0) == '-' && Character.isLetter(word.charAt(1))) {
      String attached = word.substring(2);
      others.addAll(
          word.charAt(1) == 'l'
              ? List.of("lib" + attached + ".a", "lib" + attached + ".so")
              : List.of(attached));
    }
  }

  private static int skip(String text, int from, boolean separators) {
    int at = from;
    while (at < text.length() && (SEPARATORS.indexOf(text.charAt(at)) >= 0) == separators) {
      at++;
    }
    return at;
  }

  /** Gives the last part of each word of any text. */
  static void forEachName(String text, Consumer<String> receiver) {
    for (int end = 0; end < text.length(); ) {
      int start = skip(text, end, true);
      end = skip(text, start, false);
      String name = Paths.tail(text.substring(start, end));
      if (isWord(name)) {
        receiver.accept(name);
      }
    }
  }
}
