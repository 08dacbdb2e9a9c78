package org.jruntest.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu help [COMMAND]}. */
@Command(
    name = "help",
    description = {
      "Show the manual page of a command.",
      "Where the page or the man program is not installed, shows the command's --help."
    })
final class HelpCommand extends Subcommand {
  @Parameters(
      paramLabel = "COMMAND",
      description = "The command; its words may be joined by hyphens.")
  List<String> words = new ArrayList<>();

  @Option(
      names = {"-w", "-W", "--path"},
      description = "Print where the page is.")
  boolean pathOnly;

  @Option(
      names = {"-v", "--verbose"},
      description = "Say which page is looked for.")
  boolean[] verbose = {};

  @Override
  public Integer call() throws InterruptedException {
    CommandLine command = command();
    String pageName = command.getCommandSpec().qualifiedName("-");
    if (verbose.length > 0) {
      out().println("Looking for the manual page " + pageName);
    }
    UserFile page = findPage(pageName);
    if (pathOnly) {
      if (page == null) {
        throw new FileException("the manual page " + pageName + " is not installed");
      }
      out().println(page);
    } else if (page == null || !showWithMan(page)) {
      command.usage(out());
    }
    return 0;
  }

  private CommandLine command() {
    CommandLine root = specification.root().commandLine();
    if (words.isEmpty()) {
      return root;
    }
    String name = String.join("-", words);
    CommandLine command = root.getSubcommands().get(name);
    if (command == null) {
      throw new CommandLine.UnmatchedArgumentException(root, List.of(name));
    }
    return command;
  }

  /** Only our own page will do: one that man finds by itself may be DejaGnu's. */
  private static @Nullable UserFile findPage(String name) {
    // Not Invocation.home(): that is decoded for Tcl, under LC_ALL=C as Latin-1.
    String page = System.getProperty("jruntest.home", ".") + "/../man/man1/" + name + ".1";
    return Stream.of(page, page + ".gz")
        .map(UserFile::new)
        .filter(UserFile::exists)
        .findFirst()
        .orElse(null);
  }

  private boolean showWithMan(UserFile page) throws InterruptedException {
    out().flush();
    try {
      return new ProcessBuilder("man", page.path()).inheritIO().start().waitFor() == 0;
    } catch (IOException e) {
      return false;
    }
  }
}
