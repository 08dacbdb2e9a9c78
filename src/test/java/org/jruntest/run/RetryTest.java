package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RetryTest {
  private InProcessRuntest suite;

  @BeforeEach
  void makeSuite(@TempDir Path folder) {
    suite = new InProcessRuntest(folder);
  }

  @Test
  void aRetryRunsOnlyTheFileThatFailed() {
    suite.write(
        "testsuite/t.a/files.exp",
        """
        pass before
        foreach file {steady shaky broken} {
            if {![runtest_file_p $runtests $file]} continue
            set attempt [incr ::attempts($file)]
            verbose -log "$file, attempt $attempt"
            if {$file eq "broken" || ($file eq "shaky" && $attempt == 1)} {fail $file} else {pass $file}
        }
        """);
    Sandbox.Result result = suite.run("--retries", "2");
    assertThat(suite.results())
        .containsExactly("PASS: before", "PASS: steady", "PASS: shaky", "FAIL: broken");
    assertThat(suite.read("t.sum"))
        .contains("# of expected passes\t\t3\n# of unexpected failures\t1\n");
    assertThat(suite.read("t.log"))
        .contains("shaky, attempt 1", "shaky, attempt 2", "broken, attempt 3")
        .doesNotContain("steady, attempt 2", "broken, attempt 4");
    assertThat(result.out())
        .contains("FLAKY: shaky")
        .doesNotContain("FLAKY: broken", "FAIL: shaky");
  }

  @Test
  void aScriptThatPassesOnItsRetryPassesTheRun() {
    suite.write("testsuite/t.a/once.exp", "if {[incr ::tries] == 1} {error oops}; pass second");
    assertThat(suite.run("--retries=1").status()).isZero();
    assertThat(suite.results()).containsExactly("PASS: second");
    assertThat(suite.read("t.sum")).doesNotContain("ERROR");
  }

  @Test
  void aRetryIsNoDuplicateToGdbsCheckOfNames() {
    suite
        .write(
            "testsuite/t.c/again.exp",
            "namespace eval CheckTestNames {}; set seen [incr CheckTestNames::all_test_names(x)]\n"
                + "if {[incr ::tries] < 2} {fail x} else {pass \"seen $seen\"}")
        .run("--retries=1");

    assertThat(suite.results()).containsExactly("PASS: seen 1");
  }
}
