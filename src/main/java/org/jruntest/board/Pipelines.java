package org.jruntest.board;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.Value;

/** Makes the words of pipelines, in the syntax of {@code exec}. */
final class Pipelines {
  private Pipelines() {}

  /**
   * A command whose errors are joined to its output, and which reads the file {@code input} unless
   * that is empty.
   */
  static List<String> joined(String commandLine, String input) {
    List<String> words = new ArrayList<>(Value.of(commandLine).asList().toStrings());
    // "2>@1" saves a process, but means something else where the command redirects or pipes.
    List<String> joining = isSingleProgram(words) ? List.of("2>@1") : List.of("|&", "cat");
    if (!input.isEmpty()) {
      words.addAll(List.of("<", input));
    }
    words.addAll(joining);
    return words;
  }

  /** Whether the words are a program with arguments, whose input alone may be redirected. */
  private static boolean isSingleProgram(List<String> words) {
    for (String word : words) {
      if (word.startsWith("|") || word.startsWith(">") || word.startsWith("2>")) {
        return false;
      }
    }
    return true;
  }
}
