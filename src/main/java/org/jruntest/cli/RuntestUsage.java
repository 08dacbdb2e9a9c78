package org.jruntest.cli;

import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Describes {@code runtest} for its help, manual page and completion. A run does not load picocli.
 */
final class RuntestUsage {
  private RuntestUsage() {}

  static String text() {
    return new CommandLine(specification()).getUsageMessage(Help.Ansi.OFF);
  }

  static CommandSpec specification() {
    CommandSpec command = CommandSpec.create().name("runtest");
    command.interpolateVariables(false);
    command
        .usageMessage()
        .synopsisHeading("USAGE: ")
        .customSynopsis("runtest [options...] [VARIABLE=value...] [script.exp[=tests]...]")
        .sortOptions(false)
        .longOptionsMaxWidth(25);
    for (RuntestOption option : RuntestOption.ALL) {
      command.addOption(specification(option));
    }
    return command;
  }

  private static OptionSpec specification(RuntestOption option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names()).description(option.description());
    return option.takesValue()
        ? builder.type(String.class).paramLabel(option.parameter()).build()
        : builder.type(boolean[].class).arity("0").build();
  }
}
