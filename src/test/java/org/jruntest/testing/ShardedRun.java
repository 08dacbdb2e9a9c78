package org.jruntest.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.Function;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.merge.Merger;
import org.jruntest.run.state.ShardAudit;

/** Runs a suite in shards, each in a fresh directory, and merges their summaries. */
public final class ShardedRun {
  private ShardedRun() {}

  /**
   * Returns the merged results. The function writes the suite into the folder that it is given.
   *
   * @throws DependenceException if the merge refuses the shards
   */
  public static List<String> results(Path folder, int count, Function<Path, InProcessRuntest> suite)
      throws IOException {
    Sandbox files = new Sandbox(folder);
    List<UserFile> summaries = new ArrayList<>();
    for (int shard = 1; shard <= count; shard++) {
      // Each shard runs at the same path, as it would on a machine of its own.
      suite.apply(files.path("build")).run("--shard=" + shard + "/" + count);
      Path kept = Files.move(files.path("build"), files.path("shard" + shard));
      summaries.add(new UserFile(kept + "/t.sum"));
    }
    Merger.merge(summaries, new UserFile(folder + "/all.sum"), ShardAudit::check, new HashMap<>());
    return files.results("all.sum");
  }
}
