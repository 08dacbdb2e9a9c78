package org.jruntest.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.html.HtmlReport;
import org.jruntest.report.summary.SummaryFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu report SUM... -o FILE.html}. */
@Command(
    name = "report",
    description = {
      "Make a web page of results.",
      "The page is one file, with totals, a map of the failures, search, and excerpts from the .log file beside each summary."
    })
final class ReportCommand extends Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "SUM",
      description = "A .sum file, which may be compressed, or a folder of them.")
  List<UserFile> sources = new ArrayList<>();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "FILE",
      description = "The page to write.")
  UserFile output = new UserFile("");

  @Option(
      names = "--against",
      paramLabel = "OLD",
      description = "Also show the changes from this earlier run.")
  @Nullable UserFile oldRun;

  @Option(names = "--title", paramLabel = "TEXT", description = "The page's heading.")
  String title = "Test results";

  @Override
  public Integer call() throws IOException {
    // A slip such as "-o *.sum" must not cost a night's results.
    if (SummaryFiles.stem(output) != null
        || output.path().endsWith(".log")
        || sources.stream().anyMatch(output::isSameFile)
        || (oldRun != null && output.isSameFile(oldRun))) {
      throw misuse("the page would overwrite results in " + output);
    }
    HtmlReport report = HtmlReport.read(sources, oldRun);
    try (Writer writer = output.replace()) {
      report.write(title, writer);
    }
    report.warnings().forEach(this::warn);
    return 0;
  }
}
