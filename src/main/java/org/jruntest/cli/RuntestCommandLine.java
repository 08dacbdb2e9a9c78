package org.jruntest.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.Setting;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** Turns the arguments of {@code runtest} into a request. */
final class RuntestCommandLine {
  private static final String SCRIPT_SUFFIX = ".exp";

  private final CommandLine parser = new CommandLine(specification());
  private final List<Setting> settings = new ArrayList<>();
  private final List<String> setup = new ArrayList<>();
  private final List<Script> scripts = new ArrayList<>();
  private final List<String> toolArguments = new ArrayList<>();
  private final Set<RunRequest.Action> actions = new HashSet<>();

  private RuntestCommandLine() {}

  /**
   * Parses the arguments. Those that it does not know are left to the tool, whose files can add
   * options.
   *
   * @throws CommandLine.ParameterException if an option lacks its value
   */
  static RunRequest parse(List<String> arguments) {
    return new RuntestCommandLine().read(arguments);
  }

  /** Built without annotations, because reflection would slow every start. */
  static CommandSpec specification() {
    CommandSpec command = CommandSpec.create().name("runtest");
    command
        .parser()
        .expandAtFiles(false)
        .endOfOptionsDelimiter(OptionSpelling.END_OF_OPTIONS)
        .overwrittenOptionsAllowed(true)
        .allowOptionsAsOptionParameters(true);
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
    return command.addPositional(
        PositionalParamSpec.builder().arity("0..*").type(String[].class).hidden(true).build());
  }

  private static OptionSpec specification(RuntestOption option) {
    OptionSpec.Builder builder =
        OptionSpec.builder(option.names()).description(option.description());
    return option.takesValue()
        ? builder.type(String.class).paramLabel(option.parameter()).build()
        : builder.type(boolean[].class).arity("0").build();
  }

  private RunRequest read(List<String> arguments) {
    ParseResult parsed =
        parser.parseArgs(OptionSpelling.normalize(arguments).toArray(new String[0]));
    for (RuntestOption option : RuntestOption.ALL) {
      OptionSpec given = parsed.matchedOption(option.longName());
      if (given != null) {
        apply(option, given);
      }
    }
    if (parsed.hasMatchedOption("--mail")) {
      settings.add(new Setting("mail_logs", "1", Setting.Moment.LAST));
    }
    for (String operand : parsed.matchedPositionalValue(0, new String[0])) {
      classify(operand);
    }
    return new RunRequest(
        arguments,
        List.copyOf(setup),
        List.copyOf(settings),
        List.copyOf(scripts),
        List.copyOf(toolArguments),
        Set.copyOf(actions),
        () -> List.copyOf(parser.getCommandSpec().optionsMap().keySet()),
        () -> parser.getUsageMessage(Help.Ansi.OFF));
  }

  private void apply(RuntestOption option, OptionSpec given) {
    if (option.isPartOfSetup()) {
      setup.add(option.longName() + (option.takesValue() ? "=" + given.getValue() : ""));
    }
    if (option.effect() instanceof RuntestOption.Stores stores) {
      String value = option.takesValue() ? given.getValue() : "1";
      settings.add(new Setting(stores.variable(), value, stores.moment()));
    } else if (option.effect() instanceof RuntestOption.Counts counts) {
      String times = Integer.toString(given.<boolean[]>getValue().length);
      settings.add(new Setting(counts.variable(), times, Setting.Moment.FIRST));
    } else if (option.effect() instanceof RuntestOption.Triggers triggers) {
      actions.add(triggers.action());
    }
  }

  private void classify(String operand) {
    int equals = operand.indexOf('=');
    String name = equals < 0 ? operand : operand.substring(0, equals);
    String value = equals < 0 ? "" : operand.substring(equals + 1);
    if (name.endsWith(SCRIPT_SUFFIX) && !name.startsWith("-")) {
      scripts.add(new Script(name, value));
      return;
    }
    setup.add(operand);
    if (equals > 0 && isVariableName(name)) {
      settings.add(new Setting(name, value, Setting.Moment.FIRST));
    } else {
      toolArguments.add(operand);
    }
  }

  private static boolean isVariableName(String name) {
    char first = name.charAt(0);
    return Character.isUpperCase(first) || Character.isDigit(first) || first == '_';
  }
}
