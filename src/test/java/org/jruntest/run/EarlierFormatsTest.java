package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.merge.Merger;
import org.jruntest.run.plan.Timings;
import org.jruntest.run.state.ShardAudit;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Files that an earlier release wrote. */
class EarlierFormatsTest {
  private static final Path STORED = Path.of("src/test/resources/formats");

  @TempDir Path folder;

  @Test
  void aJournalWithoutStateResumes() throws IOException {
    InProcessRuntest suite =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/a.exp", "set level 3; pass a")
            .write("testsuite/t.a/b.exp", "fail \"level $level\"");
    Files.copy(STORED.resolve("journal-1"), folder.resolve("t.journal"));
    assertThat(suite.run("--resume").out()).contains("1 script has run");
    assertThat(suite.results()).containsExactly("PASS: a", "FAIL: level 3");
  }

  @Test
  void shardsWithoutStateMerge() {
    List<UserFile> shards =
        Stream.of(1, 2)
            .map(part -> new UserFile(STORED + "/shard-marks-1-part" + part + ".sum"))
            .toList();
    Merger.merge(shards, new UserFile(folder + "/all.sum"), ShardAudit::check, new HashMap<>());
    assertThat(new Sandbox(folder).results("all.sum")).containsExactly("PASS: a", "XFAIL: b");
  }

  @Test
  void timingsWithoutDependencesAreRead() {
    assertThat(new Timings("jruntest timings, format 1\n50\t./a.exp\n").expectedMillis("./a.exp"))
        .isEqualTo(50);
  }
}
