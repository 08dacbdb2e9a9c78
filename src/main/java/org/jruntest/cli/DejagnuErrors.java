package org.jruntest.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import org.jruntest.report.ReportException;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.Printable;
import org.jruntest.run.options.Spelling;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what goes wrong in a subcommand into a message and an exit status. */
final class DejagnuErrors {
  static final int BAD_INPUT = 2;
  private static final int INTERNAL_ERROR = 3;

  private DejagnuErrors() {}

  static int misused(ParameterException error) {
    CommandLine command = error.getCommandLine();
    PrintWriter err = command.getErr();
    if (error instanceof UnmatchedArgumentException unmatched) {
      explain(unmatched);
    } else {
      print(command, error.getMessage());
    }
    err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return BAD_INPUT;
  }

  private static void explain(UnmatchedArgumentException error) {
    CommandLine command = error.getCommandLine();
    String kind =
        error.isUnknownOption()
            ? "option"
            : command.getSubcommands().isEmpty() ? "argument" : "command";
    String word = error.getUnmatched().get(0);
    Set<String> names =
        error.isUnknownOption()
            ? command.getCommandSpec().optionsMap().keySet()
            : command.getSubcommands().keySet();
    String near = meant(word.replaceFirst("=.*", ""), names);
    String hint = near == null ? "" : "; did you mean '" + near + "'?";
    print(command, "unknown " + kind + " '" + word + "'" + hint);
  }

  /** Picocli itself would offer any name that shares a few letters. */
  private static @Nullable String meant(String word, Set<String> names) {
    List<String> longNames = names.stream().filter(name -> name.length() > 2).sorted().toList();
    String begun =
        longNames.stream().filter(name -> name.startsWith(word)).findFirst().orElse(null);
    return begun != null ? begun : Spelling.nearest(word, longNames);
  }

  static int failed(Exception error, CommandLine command) {
    if (error instanceof FileException || error instanceof ReportException) {
      print(command, error.getMessage());
      return BAD_INPUT;
    }
    return crashed(error);
  }

  /** A bug of ours, or a lack of memory. The status differs from every verdict on the tests. */
  static int crashed(Throwable error) {
    System.err.println("dejagnu: internal error");
    error.printStackTrace();
    return INTERNAL_ERROR;
  }

  /** Prints a line on standard error, after the command's name. */
  static void print(CommandLine command, @Nullable String message) {
    command
        .getErr()
        .println(
            command.getCommandSpec().qualifiedName()
                + ": "
                + Printable.of(String.valueOf(message)));
  }
}
