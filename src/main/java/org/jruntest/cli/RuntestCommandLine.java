package org.jruntest.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Script;
import org.jruntest.run.options.Setting;

/** Turns the arguments of {@code runtest} into a request. */
final class RuntestCommandLine {
  private static final String SCRIPT_SUFFIX = ".exp";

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
   * @throws OptionSpelling.MissingValue if an option lacks its value
   */
  static RunRequest parse(List<String> arguments) {
    return new RuntestCommandLine().read(arguments);
  }

  private RunRequest read(List<String> arguments) {
    OptionSpelling.Words words = OptionSpelling.read(arguments);
    for (RuntestOption option : RuntestOption.ALL) {
      List<String> given = words.options().get(option.name());
      if (given != null) {
        apply(option, given);
      }
    }
    if (words.options().containsKey("mail")) {
      settings.add(new Setting("mail_logs", "1", Setting.Moment.LAST));
    }
    words.others().forEach(this::classify);
    return new RunRequest(
        arguments,
        List.copyOf(setup),
        List.copyOf(settings),
        List.copyOf(scripts),
        List.copyOf(toolArguments),
        Set.copyOf(actions),
        () -> RuntestOption.ALL.stream().flatMap(option -> Stream.of(option.names())).toList(),
        RuntestUsage::text);
  }

  private void apply(RuntestOption option, List<String> given) {
    String last = given.get(given.size() - 1);
    if (option.isPartOfSetup()) {
      setup.add(option.longName() + (option.takesValue() ? "=" + last : ""));
    }
    if (option.effect() instanceof RuntestOption.Stores stores) {
      String value = option.takesValue() ? last : "1";
      settings.add(new Setting(stores.variable(), value, stores.moment()));
    } else if (option.effect() instanceof RuntestOption.Counts counts) {
      String times = Integer.toString(given.size());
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
