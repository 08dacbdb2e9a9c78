package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shards deal scripts in a fixed way, so these tests know which ones share an interpreter. */
class InheritanceTest {
  @TempDir Path folder;

  @Test
  void aLibraryProcedureGetsTheGlobalThatItReads() {
    InProcessRuntest suite =
        new InProcessRuntest(folder)
            .write("testsuite/lib/t.exp", "proc show {} {\n  global FLAGS\n  pass ${FLAGS}\n}")
            .write("testsuite/t.a/a.exp", "set FLAGS new")
            .write("testsuite/t.a/b.exp", "show");
    assertThatShardsPassOnce(suite);
  }

  @Test
  void aValueFromAnOlderScriptIsReplaced() {
    InProcessRuntest suite =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/a.exp", "set FLAGS old")
            .write("testsuite/t.a/b.exp", "set FLAGS new")
            .write("testsuite/t.a/c.exp", "pass $FLAGS");
    assertThatShardsPassOnce(suite);
  }

  @Test
  void anOptionalGlobalReachesAProcedureAtAnyDepth() {
    InProcessRuntest suite =
        suiteWithOptionalGlobal()
            .write("testsuite/t.a/a.exp", "set FLAGS new")
            .write("testsuite/t.a/b.exp", "start-test");
    assertThatShardsPassOnce(suite);
  }

  @Test
  void aLaterVariantFindsWhatTheLastScriptLeft() {
    InProcessRuntest suite =
        suiteWithOptionalGlobal()
            .write("testsuite/t.a/a.exp", "start-test")
            .write("testsuite/t.a/b.exp", "set FLAGS new");
    List<String> results = new ArrayList<>();
    for (String shard : List.of("1/2", "2/2")) {
      suite.run("--shard", shard, "--target_board=unix{-O1,-O2}");
      results.addAll(suite.results());
    }
    assertThat(results).containsExactlyInAnyOrder("PASS: default", "PASS: new");
  }

  @Test
  void aScriptThatRanOutOfTurnLeavesNoOptionalGlobal() {
    InProcessRuntest suite =
        suiteWithOptionalGlobal()
            .write("testsuite/t.a/a.exp", "start-test")
            .write("testsuite/t.a/b.exp", "set FLAGS new");
    suite.write(
        "t.timings",
        "jruntest timings, format 1\n1\t./testsuite/t.a/a.exp\n9\t./testsuite/t.a/b.exp\n");
    // Retries bring in one worker, which starts with the longest script.
    suite.run("--retries", "1");
    assertThat(suite.results()).containsExactly("PASS: default");
  }

  private InProcessRuntest suiteWithOptionalGlobal() {
    return new InProcessRuntest(folder)
        .write(
            "testsuite/config/default.exp",
            """
            proc flags {} {
              global FLAGS
              expr {[info exists FLAGS] ? $FLAGS : "default"}
            }
            proc start-test {} { pass [flags] }
            """);
  }

  private static void assertThatShardsPassOnce(InProcessRuntest suite) {
    suite.run("--shard", "1/2");
    String first = suite.read("t.sum");
    suite.run("--shard", "2/2");
    assertThat(first + suite.read("t.sum")).containsOnlyOnce("PASS: ").contains("PASS: new");
  }
}
