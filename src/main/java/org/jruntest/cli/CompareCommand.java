package org.jruntest.cli;

import java.io.IOException;
import org.jruntest.report.compare.Comparer;
import org.jruntest.report.compare.Comparison;
import org.jruntest.report.compare.ComparisonJson;
import org.jruntest.report.compare.ComparisonLayout;
import org.jruntest.report.file.UserFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu compare OLD NEW}. */
@Command(
    name = "compare",
    description = {
      "Show what changed between two runs.",
      "Lists regressions, fixes, new and vanished tests and new errors, for each variant."
    },
    exitCodeListHeading = "Exit status:%n",
    exitCodeList = {
      "0:No regression.",
      "1:A regression, a new test that fails, a new error, a lost pass or a lost variant.",
      "2:Bad input, or NEW is empty or cut off."
    })
final class CompareCommand extends Subcommand {
  enum Format {
    TEXT,
    MARKDOWN,
    JSON
  }

  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "A .sum file, which may be compressed, or a folder of them.")
  UserFile oldRun = new UserFile("");

  @Parameters(index = "1", paramLabel = "NEW", description = "The run to judge, likewise.")
  UserFile newRun = new UserFile("");

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description = "text (the default), markdown or json.")
  Format format = Format.TEXT;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "In text and Markdown, list at most N changes of a kind for each variant.")
  int limit = Integer.MAX_VALUE;

  @Option(
      names = "--allow-lost-passes",
      description = "List the passes that NEW lacks, but do not fail because of them.")
  boolean allowsLostPasses;

  @Override
  public Integer call() throws IOException {
    if (limit < 0) {
      throw misuse("--limit must not be negative");
    }
    Comparison found = Comparer.compare(oldRun, newRun);
    Comparison comparison = allowsLostPasses ? found.allowingLostPasses() : found;
    switch (format) {
      case TEXT -> ComparisonLayout.text(out()).print(comparison, limit);
      case MARKDOWN -> ComparisonLayout.markdown(out()).print(comparison, limit);
      case JSON -> ComparisonJson.print(comparison, out());
    }
    comparison.oldDefects().forEach(this::warn);
    comparison.newDefects().forEach(this::complain);
    return switch (comparison.verdict()) {
      case NO_REGRESSIONS -> 0;
      case REGRESSED -> 1;
      case INCOMPLETE -> DejagnuErrors.BAD_INPUT;
    };
  }
}
