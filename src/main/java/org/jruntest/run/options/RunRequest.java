package org.jruntest.run.options;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jruntest.framework.Globals;

/**
 * What the command line asks for.
 *
 * @param arguments the command line as it was typed, which suites see as {@code argv}
 * @param setup its words that say how to test, without those that choose variants, scripts or
 *     reports
 * @param scripts the scripts to run; none means all
 * @param toolArguments what only the tool's {@code option_proc} can understand
 * @param optionNames the long names of all options, to offer in place of a misspelt one
 * @param usage makes the text that the {@code usage} procedure prints
 */
public record RunRequest(
    List<String> arguments,
    List<String> setup,
    List<Setting> settings,
    List<Script> scripts,
    List<String> toolArguments,
    Set<Action> actions,
    Supplier<List<String>> optionNames,
    Supplier<String> usage) {

  /** What an option does when it has no variable. */
  public enum Action {
    SHOW_HELP,
    SHOW_VERSION,
    WRITE_DEBUG_LOG,
    PROFILE,
    LIST_SCRIPTS,
    /** Show progress and colour. No option asks for this. */
    USE_TERMINAL,
    DEBUG_ON_INTERRUPT,
    DEBUG_AT_ONCE
  }

  public boolean asksTo(Action action) {
    return actions.contains(action);
  }

  public RunRequest with(Action action) {
    Set<Action> more = new HashSet<>(actions);
    more.add(action);
    return new RunRequest(
        arguments, setup, settings, scripts, toolArguments, more, optionNames, usage);
  }

  public boolean sets(String variable) {
    for (Setting setting : settings) {
      if (setting.variable().equals(variable)) {
        return true;
      }
    }
    return false;
  }

  public void apply(Setting.Moment moment, Globals globals) {
    for (Setting setting : settings) {
      if (setting.moment() == moment) {
        globals.set(setting.variable(), setting.value());
      }
    }
  }
}
