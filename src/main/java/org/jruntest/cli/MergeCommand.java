package org.jruntest.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.file.Printable;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.merge.DependenceException;
import org.jruntest.report.merge.Merger;
import org.jruntest.run.state.ShardAudit;
import picocli.CommandLine;

/** {@code dejagnu merge}. */
@CommandLine.Command(
    name = "merge",
    description = "Join the results of runtest --shard into those of a serial run.")
final class MergeCommand extends Subcommand {
  private static final String SUMMARY = ".sum";

  @CommandLine.Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.sum",
      description = "The joined summary. The joined log goes beside it.")
  UserFile output = new UserFile("");

  @CommandLine.Parameters(
      arity = "1..*",
      paramLabel = "IN.sum",
      description = "Each shard's summary, in any order.")
  List<UserFile> inputs = new ArrayList<>();

  @Override
  public Integer call() {
    Map<List<Integer>, Integer> choices = new HashMap<>();
    try {
      Merger.merge(inputs, output, ShardAudit::check, choices);
    } catch (DependenceException e) {
      ("ERROR: " + e.getMessage())
          .lines()
          .map(Printable::of)
          .forEach(specification.commandLine().getErr()::println);
      return DejagnuErrors.BAD_INPUT;
    }
    List<UserFile> logs = inputs.stream().map(MergeCommand::logOf).toList();
    List<UserFile> missing = logs.stream().filter(log -> !log.exists()).toList();
    if (missing.isEmpty()) {
      Merger.merge(logs, logOf(output), ShardAudit::check, choices);
    } else {
      warn("the logs are not joined, because there is no " + missing.get(0));
    }
    return 0;
  }

  private static UserFile logOf(UserFile summary) {
    String path = summary.path();
    return new UserFile(
        (path.endsWith(SUMMARY) ? path.substring(0, path.length() - SUMMARY.length()) : path)
            + ".log");
  }
}
