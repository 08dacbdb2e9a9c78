package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RepeatTest {
  private static final String SCRIPT = "testsuite/t.a/a.exp";

  @TempDir Path folder;
  private InProcessRuntest suite;

  @BeforeEach
  void makeSuite() {
    suite =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/b.exp", "pass steady")
            .write(
                "testsuite/lib/t.exp",
                "proc turn {} {exec sh -c {echo >> $0; wc -l < $0} {" + folder + "/turns}}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2", "--retries=2"})
  void namesWhatVariesAndListsWhatIsFlaky(String option) {
    suite.write(
        SCRIPT,
        "fail broken; if {[turn] == 2} {fail {shaky (timeout)}; fail rare; kpass 1 known} else {pass shaky; kfail 1 known}");
    Sandbox.Result result =
        suite.run(option, "--repeat=3", "--flaky-list=flaky.txt", "--jsonl=e.jsonl");
    assertThat(result.status()).isOne();
    assertThat(result.out())
        .endsWith(
            """
        Tests that varied in 3 runs (3):
        FLAKY: shaky (2 PASS, 1 FAIL) [unix t.a/a.exp]
        FLAKY: known (1 KPASS, 2 KFAIL) [unix t.a/a.exp]
        VARIED: rare (1 FAIL, 2 missing) [unix t.a/a.exp]
        """);
    assertThat(suite.read("flaky.txt"))
        .contains(
            "\nRunning t:t.a/a.exp ...\nflaky | FAIL: shaky (timeout)\n#jruntest: flaky | KPASS: known\n\n");
    assertThat(suite.read("t.sum.run2")).contains("FAIL: rare");
    assertThat(suite.read("e.jsonl")).contains("\"event\":\"objection\"", "\"status\":1");
    assertThat(
            suite.write(SCRIPT, "fail shaky; kpass 1 known").run("--baseline=flaky.txt").status())
        .isZero();
  }

  @Test
  void eachRunStartsAfresh() {
    Sandbox.Result result =
        suite
            .write(SCRIPT, "pass [incr n]; pass [incr env(N)]; cd /")
            .write("site.exp", "append env(N) 1")
            .run("--repeat=2");
    assertThat(result.out()).endsWith("No test varied in 2 runs.\n");
    assertThat(result.status()).isZero();
  }

  @Test
  void aPassThatComesAndGoesFailsTheRuns() {
    assertThat(suite.write(SCRIPT, "if {[turn] == 1} {pass once}").run("--repeat=2").status())
        .isOne();
  }

  @Test
  void aBaselineExcusesAKnownFlakyTest() {
    suite
        .write(SCRIPT, "if {[turn] == 1} {fail x} else {pass x}")
        .write("known", "flaky | FAIL: x\n");
    Sandbox.Result result = suite.run("--repeat=2", "--baseline=known");
    assertThat(result.out())
        .contains("FLAKY: x (1 PASS, 1 FAIL) [unix t.a/a.exp], which the baseline lists");
    assertThat(result.status()).isZero();
  }

  @Test
  void everyRunRepeatsTheFailuresOfTheSameSummary() {
    suite.write(SCRIPT, "if {[turn] % 2} {fail x} else {pass x}").run();
    assertThat(suite.run("--rerun-failed", "--repeat=3").out())
        .contains("FLAKY: x (2 PASS, 1 FAIL)");
    assertThat(suite.results()).containsExactly("PASS: x");
  }

  @Test
  void anInterruptedRunIsTheLastAndDoesNotCount() {
    Sandbox.Result result =
        suite
            .write(SCRIPT, "if {[turn] == 2} {fail x; after 60000} else {pass x}")
            .run("--repeat=5", "--max-failures=1");
    assertThat(result.out())
        .contains("Run 2 of 5", "No test varied in 1 run.")
        .doesNotContain("Run 3 of 5");
    assertThat(result.status()).isOne();
  }

  @ParameterizedTest
  @CsvSource({
    "--repeat=0, --all, from 1 to",
    "--repeat=2, --resume, cannot be combined",
    "--flaky-list=f, --all, needs --repeat"
  })
  void refusesWhatMakesNoSense(String one, String other, String complaint) {
    Sandbox.Result result = suite.run(one, other);
    assertThat(result.err()).contains(complaint);
    assertThat(result.status()).isOne();
  }
}
