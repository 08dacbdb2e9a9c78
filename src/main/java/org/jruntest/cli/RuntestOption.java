package org.jruntest.cli;

import static org.jruntest.run.options.Setting.Moment.AROUND_CONFIGURATION;
import static org.jruntest.run.options.Setting.Moment.LAST;

import java.util.List;
import org.jruntest.run.options.OwnOption;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.options.Setting;

/**
 * An option of {@code runtest}.
 *
 * @param stem any word that begins with this means the option, unless it spells out another or
 *     abbreviates only another. An option that DejaGnu lacks must take no abbreviation from these.
 * @param parameter the name of its value, or empty if it takes none
 */
record RuntestOption(
    String name, String stem, String parameter, Effect effect, String description) {
  /** What giving the option does. */
  sealed interface Effect {}

  /** Stores the option's value, or 1 if it takes none. */
  record Stores(String variable, Setting.Moment moment) implements Effect {}

  record Triggers(RunRequest.Action action) implements Effect {}

  /** Stores how often the option was given. */
  record Counts(String variable) implements Effect {}

  private static final String NO_STEM = "";

  static final List<RuntestOption> ALL =
      List.of(
          late("all", "a", "", "all_flag", "Also show the expected results."),
          early(
              "build",
              "bu",
              "TRIPLET",
              "build_triplet",
              "The machine that the tools were built on."),
          action(
              "debug",
              "de",
              RunRequest.Action.WRITE_DEBUG_LOG,
              "Write each pattern tried to dbg.log."),
          early(
              "directory", "di", "NAMES", "cmdline_dir_to_run", "Run only these test directories."),
          early(
              "global_init",
              "g",
              "FILE",
              "global_init_file",
              "Read FILE as the installation's site.exp."),
          action("help", "he", RunRequest.Action.SHOW_HELP, "Show this list."),
          early("host", "ho", "TRIPLET", "host_triplet", "The machine that the tools run on."),
          early("host_board", "host_bo", "BOARD", "host_board", "Run the tools on this board."),
          late("ignore", "ig", "SCRIPTS", "ignoretests", "Leave out these scripts."),
          early(
              "local_init", "loc", "FILE", "local_init_file", "Read FILE in place of ./site.exp."),
          new RuntestOption(
              "log_dialog",
              "log_dialog",
              "",
              new Counts("log_dialog"),
              "Show the dialogues with the tools."),
          late("mail", "m", "ADDRESSES", "mailing_list", "Mail the summary when the run ends."),
          firm("objdir", "ob", "DIR", "objdir", "Where the suite's built files are."),
          late("outdir", "ou", "DIR", "outdir", "Where to write the result files."),
          late("reboot", "r", "", "reboot", "Allow the target to be rebooted."),
          firm("srcdir", "sr", "DIR", "srcdir", "Where the suite's sources are."),
          late("status", "sta", "", "exit_error", "Fail on a Tcl error, as is always done."),
          late("strace", "str", "DEPTH", "tracelevel", "Print Tcl commands down to this depth."),
          early(
              "target",
              "ta",
              "TRIPLET",
              "target_triplet",
              "The machine that the tools make code for."),
          firm(
              "target_board",
              "target_bo",
              "BOARDS",
              "target_list",
              "The boards and variants to test on."),
          firm("tool", "to", "NAME", "tool", "The tool whose tests to run."),
          firm("tool_exec", "tool_exec", "PROGRAM", "TOOL_EXECUTABLE", "The program under test."),
          early(
              "tool_opts", "tool_opt", "OPTIONS", "TOOL_OPTIONS", "More options for that program."),
          early(
              "tool_root_dir",
              "tool_ro",
              "DIR",
              "tool_root_dir",
              "The top of the tools' build tree."),
          new RuntestOption(
              "verbose", "v", "", new Counts("verbose"), "Say more; may be repeated."),
          action("version", "vers", RunRequest.Action.SHOW_VERSION, "Show the versions."),
          late("xml", "x", "", "xml", "Also write the results as XML."),
          action(
              "D0",
              "D0",
              RunRequest.Action.DEBUG_ON_INTERRUPT,
              "Enter the debugger on an interrupt."),
          action("D1", "D1", RunRequest.Action.DEBUG_AT_ONCE, "Start in the debugger."),
          own(
              OwnOption.JOBS,
              "N",
              "Run on N workers; 0 means one for each core, or as make -j allows."),
          own(
              OwnOption.SHARD,
              "K/N",
              "Run only the Kth of N shares; \"auto\" asks the job scheduler."),
          own(OwnOption.RETRIES, "N", "Rerun what has an unexpected result, up to N times."),
          own(OwnOption.REPEAT, "N", "Run everything N times, and name the tests that vary."),
          own(OwnOption.FLAKY_LIST, "FILE", "With --repeat, write the flaky tests as a baseline."),
          own(OwnOption.RESUME, "", "Go on where an interrupted or killed run ended."),
          own(OwnOption.RERUN_FAILED, "", "Run only what had an unexpected result last time."),
          own(OwnOption.BASELINE, "FILE", "Fail only on results that FILE does not list."),
          own(OwnOption.MAX_FAILURES, "N", "Stop after N unexpected results."),
          own(OwnOption.SCRIPT_TIMEOUT, "SECONDS", "Stop a script that runs for longer."),
          own(OwnOption.CACHE, "DIR", "Skip programs that passed before, as DIR records."),
          own(OwnOption.FIND_RACES, "", "Name patterns that depend on how output arrives."),
          own(OwnOption.JUNIT, "FILE", "Also write the results as JUnit XML."),
          own(
              OwnOption.JUNIT_FAILURES_ONLY,
              "",
              "Put only failing and flaky tests in the JUnit XML."),
          own(
              OwnOption.JUNIT_MAX_SIZE,
              "MB",
              "Divide the JUnit XML into files of at most this size."),
          own(OwnOption.JSONL, "FILE", "Also write each event as a line of JSON."),
          action(
              "list", NO_STEM, RunRequest.Action.LIST_SCRIPTS, "Show the scripts that would run."),
          action("profile", NO_STEM, RunRequest.Action.PROFILE, "Show where the time went."));

  /** An option that DejaGnu lacks. It sets the variable of its name in {@code ::jruntest}. */
  private static RuntestOption own(OwnOption option, String parameter, String description) {
    return new RuntestOption(
        option.word(),
        NO_STEM,
        parameter,
        new Stores(option.variable(), AROUND_CONFIGURATION),
        description);
  }

  /** Whether the option may be shortened. Only DejaGnu's may, so that theirs keep their meaning. */
  boolean hasAbbreviations() {
    return !stem.equals(NO_STEM);
  }

  private static RuntestOption early(
      String name, String stem, String parameter, String variable, String description) {
    return new RuntestOption(
        name,
        stem,
        parameter,
        new Stores(variable, Setting.Moment.AROUND_LOCAL_FILES),
        description);
  }

  private static RuntestOption firm(
      String name, String stem, String parameter, String variable, String description) {
    return new RuntestOption(
        name, stem, parameter, new Stores(variable, Setting.Moment.ALWAYS), description);
  }

  private static RuntestOption late(
      String name, String stem, String parameter, String variable, String description) {
    return new RuntestOption(name, stem, parameter, new Stores(variable, LAST), description);
  }

  private static RuntestOption action(
      String name, String stem, RunRequest.Action action, String description) {
    return new RuntestOption(name, stem, "", new Triggers(action), description);
  }

  /** Whether a command that reruns one test of a run needs the option too. */
  boolean isPartOfSetup() {
    return switch (name) {
      case "script-timeout" -> true;
      case "target_board", "mail" -> false;
      default -> hasAbbreviations();
    };
  }

  boolean takesValue() {
    return !parameter.isEmpty();
  }

  String longName() {
    return "--" + name;
  }

  /** The spellings that the help shows. */
  String[] names() {
    return switch (name) {
      case "all", "verbose", "xml" -> new String[] {"-" + stem, longName()};
      case "jobs" -> new String[] {"-j", longName()};
      case "version" -> new String[] {"-V", longName()};
      default -> new String[] {longName()};
    };
  }
}
