package org.jruntest.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** What the subcommands of {@code dejagnu} share. Picocli fills in their annotated fields. */
abstract class Subcommand implements Callable<Integer> {
  @CommandLine.Spec CommandSpec specification = CommandSpec.create();

  final PrintWriter out() {
    return specification.commandLine().getOut();
  }

  /** Prints on standard error, after what has been printed on standard output. */
  final void complain(String message) {
    out().flush();
    DejagnuErrors.print(specification.commandLine(), message);
  }

  final void warn(String message) {
    complain("warning: " + message);
  }

  final ParameterException misuse(String message) {
    return new ParameterException(specification.commandLine(), message);
  }
}
