package org.jruntest.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.run.options.Installation;
import org.jruntest.tcl.io.system.Invocation;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/**
 * The table of {@code dejagnu}'s subcommands. Each is a {@link Subcommand} that returns its exit
 * status, and leaves errors to {@link DejagnuErrors}.
 */
@Command(
    name = "dejagnu",
    description = "Tools for DejaGnu test suites and their results.",
    synopsisSubcommandLabel = "COMMAND",
    versionProvider = DejagnuCommand.Version.class,
    subcommands = {
      InitCommand.class,
      CompareCommand.class,
      ReportCommand.class,
      ReportCardCommand.class,
      ReproCommand.class,
      MergeCommand.class,
      DejagnuCommand.CheckBoard.class,
      DejagnuCommand.Expect.class,
      HelpCommand.class
    })
final class DejagnuCommand {
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  /** The parser with every subcommand, which manual pages and completion are also made from. */
  static CommandLine commandLine() {
    CommandLine parser = new CommandLine(new DejagnuCommand());
    parser.registerConverter(UserFile.class, UserFile::new);
    parser.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
    parser.setExecutionStrategy(DejagnuCommand::runAndFlush);
    parser.setParameterExceptionHandler((error, unused) -> DejagnuErrors.misused(error));
    parser.setExecutionExceptionHandler(
        (error, command, unused) -> DejagnuErrors.failed(error, command));
    for (CommandLine subcommand : parser.getSubcommands().values()) {
      subcommand.getCommandSpec().versionProvider(new Version());
      if (subcommand.getCommand() instanceof OwnParser) {
        subcommand.setStopAtPositional(true).setUnmatchedOptionsArePositionalParams(true);
      }
    }
    return parser;
  }

  /** Runs a subcommand, and returns its exit status. */
  static int execute(List<String> arguments, PrintWriter out, PrintWriter err) {
    CommandLine parser = commandLine().setOut(out).setErr(err);
    int status = parser.execute(joinCommandWords(arguments, parser).toArray(new String[0]));
    err.flush();
    return status;
  }

  /** Picocli would answer a failure to print help with a stack trace. */
  private static int runAndFlush(CommandLine.ParseResult parsed) {
    CommandLine parser = parsed.commandSpec().commandLine();
    if (parsed.isUsageHelpRequested() && !parsed.unmatched().isEmpty()) {
      // Scripts ask for a command's help to learn whether it exists.
      throw new CommandLine.UnmatchedArgumentException(parser, parsed.unmatched());
    }
    try {
      int status = new CommandLine.RunLast().execute(parsed);
      parser.getOut().flush();
      return status;
    } catch (FileException e) {
      return DejagnuErrors.failed(e, parser);
    }
  }

  /** As in DejaGnu, {@code report card} means {@code report-card}. */
  private static List<String> joinCommandWords(List<String> arguments, CommandLine parser) {
    String joined = arguments.size() < 2 ? "" : arguments.get(0) + "-" + arguments.get(1);
    if (!parser.getSubcommands().containsKey(joined)) {
      return arguments;
    }
    return Stream.concat(Stream.of(joined), arguments.stream().skip(2)).toList();
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "dejagnu auxiliary launcher (DejaGnu) " + Installation.DEJAGNU_VERSION,
        "jruntest " + DejagnuCommand.class.getPackage().getImplementationVersion()
      };
    }
  }

  /** A subcommand that parses its arguments by another program's rules. */
  abstract static class OwnParser extends Subcommand {
    @CommandLine.Parameters(hidden = true)
    List<String> arguments = new ArrayList<>();
  }

  @Command(
      name = "check-board",
      customSynopsis = "dejagnu check-board NAME [RUNTEST-OPTION...]",
      description = "Show how a board is defined, and try it out.")
  static final class CheckBoard extends OwnParser {
    @Override
    public Integer call() {
      return CheckBoardCommand.run(Invocation.arguments(arguments));
    }
  }

  @Command(
      name = "expect",
      customSynopsis = ExpectOptions.SYNOPSIS,
      description = "Run a Tcl or Expect script.")
  static final class Expect extends OwnParser {
    @Override
    public Integer call() {
      return ExpectCommand.run(arguments);
    }
  }
}
