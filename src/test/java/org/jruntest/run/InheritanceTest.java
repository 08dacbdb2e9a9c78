package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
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

  private static void assertThatShardsPassOnce(InProcessRuntest suite) {
    suite.run("--shard", "1/2");
    String first = suite.read("t.sum");
    suite.run("--shard", "2/2");
    assertThat(first + suite.read("t.sum")).containsOnlyOnce("PASS: ").contains("PASS: new");
  }
}
