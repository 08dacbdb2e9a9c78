package org.jruntest.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.Resources;
import org.jruntest.report.file.UserFile;
import org.jruntest.transport.shell.ShellWords;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu init TOOL}. */
@Command(
    name = "init",
    description = {
      "Write a small test suite to start from.",
      "It has a batch test and an interactive one, and passes as it is. If one of its files exists, nothing is written."
    })
final class InitCommand extends Subcommand {
  private static final String PLACEHOLDER = "@TOOL@";

  /** Such a name needs no quoting in Tcl, in a shell or in a pattern of file names. */
  private static final String TOOL_NAME = "[A-Za-z0-9_][A-Za-z0-9_+.-]*";

  /** A file of the suite, and the resource that holds its text. */
  private record Template(String resource, String path, boolean executable) {}

  private static final List<Template> TEMPLATES =
      List.of(
          new Template("default.exp", "config/default.exp", false),
          new Template("tool.exp", "lib/@TOOL@.exp", false),
          new Template("stand-in.sh", "lib/@TOOL@-stand-in", true),
          new Template("batch.exp", "@TOOL@.test/batch.exp", false),
          new Template("interactive.exp", "@TOOL@.test/interactive.exp", false));

  @Parameters(paramLabel = "TOOL", description = "The name of the program under test.")
  String tool = "";

  @Option(
      names = "--srcdir",
      paramLabel = "DIR",
      description = "The suite's folder; testsuite by default.")
  UserFile folder = new UserFile("testsuite");

  @Override
  public Integer call() throws IOException {
    if (!tool.matches(TOOL_NAME)) {
      throw misuse("'" + tool + "' cannot name a tool: use letters, digits and _ + . - only");
    }
    for (Template template : TEMPLATES) {
      UserFile file = destination(template);
      if (file.exists() || file.isLink()) {
        throw new FileException(file + " exists, so nothing was written");
      }
    }
    for (Template template : TEMPLATES) {
      write(template);
    }
    out()
        .println(
            "\nRun the suite with: runtest --tool "
                + tool
                + " --srcdir "
                + ShellWords.quote(folder.toString()));
    return 0;
  }

  private UserFile destination(Template template) {
    return folder.resolve(template.path().replace(PLACEHOLDER, tool));
  }

  private void write(Template template) throws IOException {
    String text = Resources.text(InitCommand.class, "init/" + template.resource());
    UserFile file = destination(template);
    try (Writer writer = file.create(template.executable())) {
      writer.write(text.replace(PLACEHOLDER, tool));
    }
    out().println("Wrote " + file);
  }
}
