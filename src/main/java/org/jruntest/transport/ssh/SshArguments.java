package org.jruntest.transport.ssh;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Command-line options that are meant for both ssh and scp, whose letters differ a little. */
public final class SshArguments {
  private static final String WITH_VALUE = "bcDEeFIiJLlmoPQRSWw";
  private static final String ONLY_FOR_SCP = "BOpr";
  private static final String ALSO_FOR_SCP = "46ACFJciloqvP" + ONLY_FOR_SCP;

  /** A letter and its value, which is empty if it takes none. A port is always {@code P}. */
  record Option(char letter, String value) {}

  private final List<Option> options = new ArrayList<>();

  public SshArguments(List<String> words) throws IOException {
    Deque<String> rest = new ArrayDeque<>(words);
    while (!rest.isEmpty()) {
      String word = rest.pop();
      if (word.length() < 2 || !word.startsWith("-")) {
        throw new IOException("\"" + word + "\" is not an option of ssh");
      }
      addFirstLetter(word, rest);
    }
  }

  private void addFirstLetter(String word, Deque<String> rest) throws IOException {
    String attached = word.substring(2);
    String next = attached.isEmpty() ? rest.peek() : attached;
    boolean isPort = word.charAt(1) == 'p' && next != null && next.matches("[0-9]+");
    char letter = isPort ? 'P' : word.charAt(1);
    if (WITH_VALUE.indexOf(letter) < 0) {
      options.add(new Option(letter, ""));
      if (!attached.isEmpty()) {
        rest.push("-" + attached);
      }
    } else if (next == null) {
      throw new IOException("the option " + word + " of ssh needs a value");
    } else {
      options.add(new Option(letter, attached.isEmpty() ? rest.pop() : attached));
    }
  }

  List<Option> options() {
    return options;
  }

  public List<String> forSsh() {
    List<String> words = new ArrayList<>();
    for (Option option : options) {
      if (ONLY_FOR_SCP.indexOf(option.letter()) < 0) {
        add(words, option.letter() == 'P' ? 'p' : option.letter(), option.value());
      }
    }
    return words;
  }

  public List<String> forScp() {
    List<String> words = new ArrayList<>();
    for (Option option : options) {
      if (option.letter() == 'l') {
        add(words, 'o', "User=" + option.value());
      } else if (ALSO_FOR_SCP.indexOf(option.letter()) >= 0) {
        add(words, option.letter(), option.value());
      }
    }
    return words;
  }

  private static void add(List<String> words, char letter, String value) {
    words.add("-" + letter);
    if (!value.isEmpty()) {
      words.add(value);
    }
  }
}
