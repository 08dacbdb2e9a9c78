package org.jruntest.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.repro.ListedResult;
import org.jruntest.report.repro.LoggedTests;
import org.jruntest.report.summary.SummaryFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code dejagnu repro SUM NAME}. */
@Command(
    name = "repro",
    description = {
      "Print a shell script that repeats one test.",
      "The script has the test's commands from the .log file beside the summary, and the runtest command that runs the test again."
    })
final class ReproCommand extends Subcommand {
  private static final int MOST_LISTED = 50;

  @Parameters(
      index = "0",
      paramLabel = "SUM",
      description = "A .sum file, which may be compressed.")
  UserFile summary = new UserFile("");

  @Parameters(
      index = "1",
      paramLabel = "NAME",
      description = "The test's name, its whole line, or a part of that.")
  String name = "";

  @Option(
      names = "--pick",
      paramLabel = "N",
      description = "Take the Nth of the results that NAME fits.")
  @Nullable Integer pick;

  @Override
  public Integer call() {
    Map<LoggedTests.Key, Integer> counts = new HashMap<>();
    List<ListedResult> candidates =
        ListedResult.find(summary, new UserFile(name).toString(), counts);
    if (candidates.isEmpty()) {
      throw new FileException(summary + " has no test named '" + name + "'");
    } else if (pick != null && (pick < 1 || pick > candidates.size())) {
      throw misuse("--pick needs a number from 1 to " + candidates.size());
    } else if (pick == null && candidates.size() > 1) {
      list(candidates);
      return DejagnuErrors.BAD_INPUT;
    }
    ListedResult test = candidates.get(pick == null ? 0 : pick - 1);
    UserFile log = SummaryFiles.logOf(summary);
    if (log == null) {
      throw new FileException("there is no .log file beside " + summary);
    }
    counts.keySet().retainAll(Set.of(test.key()));
    String script = test.script(LoggedTests.read(log, counts), log);
    if (script == null) {
      throw new FileException(log + " does not have this result; is it from another run?");
    }
    out().print(script);
    return 0;
  }

  private void list(List<ListedResult> candidates) {
    complain(candidates.size() + " results fit '" + name + "'; choose one with --pick N:");
    PrintWriter err = specification.commandLine().getErr();
    for (int i = 0; i < Math.min(candidates.size(), MOST_LISTED); i++) {
      err.println("  " + (i + 1) + ". " + candidates.get(i).describe());
    }
    if (candidates.size() > MOST_LISTED) {
      err.println("  and " + (candidates.size() - MOST_LISTED) + " more");
    }
  }
}
