package org.jruntest.cli;

import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * A command's manual page, in roff. picocli's own generator writes AsciiDoc, which would bring Ruby
 * into the build.
 */
final class ManualPage {
  private final CommandSpec command;
  private final String version;

  ManualPage(CommandSpec command, String version) {
    this.command = command;
    this.version = version;
  }

  /** What {@code man} is asked for, such as {@code dejagnu-report-card}. */
  String name() {
    return command.qualifiedName("-");
  }

  /** The subcommands that have a page of their own. */
  List<CommandSpec> subcommands() {
    return help().subcommands().values().stream().map(Help::commandSpec).toList();
  }

  String text() {
    String[] description = command.usageMessage().description();
    return ".TH "
        + name().toUpperCase(Locale.ROOT)
        + " 1 \"\" \"jruntest "
        + version
        + "\"\n"
        + ".nh\n.ad l\n"
        + section("NAME", line(name() + " - " + summary(command)))
        + section("SYNOPSIS", line(help().synopsis(0).replaceAll("\\s+", " ")))
        + section("DESCRIPTION", paragraph(description))
        + section("COMMANDS", commandEntries())
        + section("OPTIONS", argumentEntries())
        + section("EXIT STATUS", statusEntries())
        + section("NOTES", paragraph(command.usageMessage().footer()))
        + section(
            "SEE ALSO", line("The manual is in share/doc/jruntest, where jruntest is installed."));
  }

  private Help help() {
    return new Help(command, Help.defaultColorScheme(Help.Ansi.OFF));
  }

  private static String summary(CommandSpec command) {
    String[] description = command.usageMessage().description();
    return description.length == 0 ? "" : description[0];
  }

  private String commandEntries() {
    StringBuilder entries = new StringBuilder();
    for (CommandSpec subcommand : subcommands()) {
      String reference = "See " + subcommand.qualifiedName("-") + "(1).";
      entries.append(entry(subcommand.name(), summary(subcommand), reference));
    }
    return entries.toString();
  }

  private String argumentEntries() {
    StringBuilder entries = new StringBuilder();
    for (ArgSpec argument : command.args()) {
      if (!argument.hidden()) {
        entries.append(entry(label(argument), argument.description()));
      }
    }
    return entries.toString();
  }

  private static String label(ArgSpec argument) {
    if (!(argument instanceof OptionSpec option)) {
      return argument.paramLabel();
    }
    String names = String.join(", ", option.names());
    if (option.arity().max() == 0) {
      return names;
    }
    String value = "=" + option.paramLabel();
    return names + (option.arity().min() == 0 ? "[" + value + "]" : value);
  }

  private String statusEntries() {
    StringBuilder entries = new StringBuilder();
    command
        .usageMessage()
        .exitCodeList()
        .forEach((status, meaning) -> entries.append(entry(status, meaning)));
    return entries.toString();
  }

  private static String section(String title, String body) {
    return body.isEmpty() ? "" : ".SH " + title + "\n" + body;
  }

  private static String entry(String label, String... description) {
    return ".TP\n\\fB" + escape(label) + "\\fR\n" + paragraph(description);
  }

  private static String paragraph(String... lines) {
    StringBuilder text = new StringBuilder();
    for (String line : lines) {
      line.replace("%n", "\n")
          .replace("%%", "%")
          .lines()
          .map(ManualPage::line)
          .forEach(text::append);
    }
    return text.toString();
  }

  /** A line of text, which roff must not take for a request. */
  private static String line(String text) {
    String escaped = escape(text.strip());
    return (escaped.startsWith(".") || escaped.startsWith("'") ? "\\&" : "") + escaped + "\n";
  }

  private static String escape(String text) {
    return text.replace("\\", "\\e").replace("-", "\\-");
  }
}
