package org.jruntest.board;

import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;

/** Makes the arguments of {@code open} that run a command with its errors joined to its output. */
final class Pipelines {
  private Pipelines() {}

  /** The pipeline for a command line, which reads the file {@code input} unless that is empty. */
  static String reading(String commandLine, String input) {
    // "2>@1" saves a process, but means something else where the command redirects or pipes.
    return "| "
        + commandLine
        + inputFrom(input)
        + (isSingleProgram(commandLine) ? " 2>@1" : " |& cat");
  }

  /** The words to add to a command so that it reads the file; none for no file. */
  static String inputFrom(String file) {
    return file.isEmpty() ? "" : " < " + ListFormat.quote(file);
  }

  /** Whether the command line is a program with arguments, whose input alone may be redirected. */
  private static boolean isSingleProgram(String commandLine) {
    for (String word : Value.of(commandLine).asList().toStrings()) {
      if (word.startsWith("|")
          || word.startsWith(">")
          || word.startsWith("2>")
          || word.equals("&")) {
        return false;
      }
    }
    return true;
  }
}
