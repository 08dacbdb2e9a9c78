package org.jruntest.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.report.card.ReportCard;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu report-card [TOOL|FILE]...}. */
@Command(
    name = "report-card",
    description = {
      "Print a table of the totals of several tools.",
      "?PASS counts XPASS and KPASS, and ?FAIL counts XFAIL and KFAIL.",
      "A row ends in !E! if there were errors, and in !W! if there were warnings."
    })
final class ReportCardCommand extends Subcommand {
  @Parameters(
      paramLabel = "TOOL|FILE",
      description =
          "TOOL, TOOL. and TOOL.log all mean TOOL.sum. The default is every summary in the current folder.")
  List<String> names = new ArrayList<>();

  @Option(
      names = {"-v", "--verbose"},
      description = "Name each file as it is read.")
  boolean[] verbose = {};

  @Override
  public Integer call() {
    ReportCard card = new ReportCard();
    List<Summary> summaries = new ArrayList<>();
    for (String name : names.isEmpty() ? summariesHere() : names) {
      UserFile file = summaryFor(name);
      if (verbose.length > 0) {
        out().println("Reading `" + file + "' ...");
      }
      UserFile stem = new UserFile(Objects.requireNonNull(SummaryFiles.stem(file)));
      summaries.add(card.add(stem.toString(), file));
    }
    card.print(out());
    Summary.complaints(summaries).forEach(this::warn);
    return 0;
  }

  private List<String> summariesHere() {
    List<String> found =
        SummaryFiles.in(new UserFile(".")).stream()
            .map(file -> file.path().substring("./".length()))
            .toList();
    if (found.isEmpty()) {
      warn("the current folder holds no .sum file");
    }
    return found;
  }

  private static UserFile summaryFor(String name) {
    UserFile file = new UserFile(name);
    return SummaryFiles.stem(file) != null
        ? file
        : new UserFile(name.replaceFirst("\\.(log)?$", "") + ".sum");
  }
}
