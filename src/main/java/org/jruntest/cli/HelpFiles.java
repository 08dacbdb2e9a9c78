package org.jruntest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** Writes the manual pages and the shell completion. The build runs it to make the packages. */
public final class HelpFiles {
  private final Path folder;
  private final String version;

  private HelpFiles(Path folder, String version) {
    this.folder = folder;
    this.version = version;
  }

  /** The arguments are the folder to write to, and the project's version. */
  public static void main(String[] arguments) throws IOException {
    HelpFiles files = new HelpFiles(Path.of(arguments[0]), arguments[1]);
    files.describe(runtest());
    files.describe(DejagnuCommand.commandLine());
  }

  private static CommandLine runtest() {
    CommandLine command = new CommandLine(RuntestUsage.specification());
    command.getCommandSpec().usageMessage().description("Run a DejaGnu test suite.");
    return command;
  }

  private void describe(CommandLine command) throws IOException {
    String name = command.getCommandName();
    write("share/bash-completion/completions/" + name, AutoComplete.bash(name, command));
    String debianName = "j" + name;
    write("debian-completions/" + debianName, AutoComplete.bash(debianName, command));
    writeManualPages(command.getCommandSpec());
  }

  private void writeManualPages(CommandSpec command) throws IOException {
    ManualPage page = new ManualPage(command, version);
    write("share/man/man1/" + page.name() + ".1", page.text());
    for (CommandSpec subcommand : page.subcommands()) {
      writeManualPages(subcommand);
    }
  }

  private void write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
