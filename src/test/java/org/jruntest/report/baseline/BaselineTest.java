package org.jruntest.report.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  private static final String SCRIPT = "testsuite/t.a/a.exp";

  @TempDir Path folder;

  private Baseline read(String text) {
    new Sandbox(folder).write("known", text);
    return Baseline.read(
        new UserFile(folder + "/known"), "t", "/src/testsuite", LocalDate.of(2020, 6, 15));
  }

  private static List<String> failuresAmong(Baseline baseline, String... names) {
    return Stream.of(names)
        .filter(name -> baseline.lists(Place.inSuite("t", "unix", "t.a/a.exp"), Outcome.FAIL, name))
        .toList();
  }

  @Test
  void aListForgivesSpacingCommentsAndBugNumbers() {
    Baseline baseline =
        read(
            "\uFEFF# why\r\n  FAIL: a  -O2\tb\r\nFAIL: c # bug 7\nFAIL: d #1\nFAIL: e (PRMS 5)\nXPASS: f\nPASS: g\n");

    assertThat(failuresAmong(baseline, "a -O2  b", "c", "d #1", "d #2", "e", "f", "g"))
        .containsExactly("a -O2  b", "c", "d #1", "e");
  }

  @Test
  void aManifestIncludesRemovesAndExpires() {
    new Sandbox(folder).write("sub/common", "FAIL: kept\nFAIL: dropped\n");
    Baseline baseline =
        read(
            "@include sub/common\n@remove FAIL: dropped\nexpire=20200614 | FAIL: old\nflaky,expire=20200615 | FAIL: a | b\n");

    assertThat(failuresAmong(baseline, "kept", "dropped", "old", "a | b"))
        .containsExactly("kept", "a | b");
  }

  @ParameterizedTest
  @ValueSource(strings = {"FIAL: typo", "just a name", "expire=soon | FAIL: a", "@include known"})
  void aLineThatMakesNoSenseIsNamed(String line) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(FileException.class)
        .hasMessageContaining(line);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void theLastSummaryExcusesItsFailuresOnTheirVariant(String jobs) {
    InProcessRuntest runtest = new InProcessRuntest(folder).write(SCRIPT, "fail old; fail mended");
    runtest.run();

    Sandbox.Result same =
        runtest.write(SCRIPT, "fail old; pass mended").run(jobs, "--baseline=t.sum");
    assertThat(same.status()).isZero();
    assertThat(same.out())
        .contains("0 new, 1 known, 1 no longer failing", "now PASS: FAIL: mended");
    assertThat(runtest.results()).containsExactly("FAIL: old", "PASS: mended");

    Sandbox.Result other = runtest.run(jobs, "--baseline=t.sum", "--target_board=unix/-x");
    assertThat(other.status()).isEqualTo(1);
    assertThat(other.out()).contains("new: FAIL: old [unix/-x]");
  }

  @Test
  void linesThatEndInCrAloneAreRejected() {
    assertThatThrownBy(() -> read("# why\rFAIL: a\r")).hasMessageContaining("must end in LF");
  }

  @Test
  void aBaselineExcusesNoOtherReasonToFail() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder).write("known", "FAIL: old").write(SCRIPT, "fail old; exit 1");

    assertThat(runtest.run("--baseline=known").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "t:t.a/a.exp",
        "t:/other/tests/t.a/a.exp",
        "/other/testsuite/t.a/a.exp",
        "t.a/a.exp"
      })
  void anEntryHoldsOnlyForItsScript(String script) {
    Baseline baseline = read("\t\t=== t tests ===\n\nRunning " + script + " ...\nFAIL: link\n");
    assertThat(
            baseline.lists(new Place("t", "unix", "./t.a/a.exp"), Outcome.FAIL, "link (timeout)"))
        .isTrue();
    assertThat(baseline.lists(new Place("t", "unix", "./t.a/b.exp"), Outcome.FAIL, "link"))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void eachFileOfAScriptIsJudgedUnderThatScript(String jobs) {
    String loop =
        "set test_name mine; foreach f {1 2 3 4 5 6 7 8} {if {[runtest_file_p $runtests $f]} {after 60; fail x}}";
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .write(SCRIPT, loop)
            .write("testsuite/t.a/b.exp", loop)
            .write("known", "Running t:t.a/a.exp ...\nFAIL: x\n");
    assertThat(runtest.run(jobs, "--baseline=known").out()).contains("8 new, 8 known");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void aKnownErrorThatStrikesEarlierIsWorse(String jobs) {
    InProcessRuntest runtest = earlierRun("pass one; pass two; error boom");
    assertThat(
            runtest
                .write("testsuite/t.a/z.exp", "pass added")
                .run(jobs, "--baseline=old.sum")
                .status())
        .isZero();
    Sandbox.Result result =
        runtest
            .write(SCRIPT, "pass one; error boom")
            .run(jobs, "--baseline=old.sum", "--junit=j.xml");
    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("1 lost or worse", "lost: PASS: two [unix t.a/a.exp]");
    assertThat(runtest.read("j.xml")).contains("name=\"two\" time=\"0.000\"><failure");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "pass p; fail f; fail f",
        "xfail p; fail f",
        "untested p; fail f",
        "pass p; fail f; perror new 0"
      })
  void aSummaryJudgesAsCompareDoes(String script) {
    assertThat(
            earlierRun("pass p; fail f").write(SCRIPT, script).run("--baseline=old.sum").status())
        .isOne();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "b.exp",
        "a.exp=1.c",
        "--ignore=a.exp",
        "--shard=1/2",
        "--shard=2/2",
        "--rerun-failed",
        "--repeat=2"
      })
  void whatARunIsNotAskedForIsNotLost(String argument) {
    InProcessRuntest runtest =
        earlierRun("foreach f {1.c 2.c} {if {[runtest_file_p $runtests $f]} {pass $f}}");
    assertThat(runtest.run(argument, "--baseline=old.sum").status()).isZero();
  }

  @Test
  void aScriptThatLeftTheSuiteIsLost() throws IOException {
    InProcessRuntest runtest = earlierRun("pass gone");
    Files.delete(folder.resolve(SCRIPT));
    assertThat(runtest.run("--baseline=old.sum").out()).contains("lost: PASS: gone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t.a/a.exp", "a.exp"})
  void aSummaryHoldsInAnotherCheckout(String script) {
    InProcessRuntest runtest = new InProcessRuntest(folder);
    String text =
        "pass p; fail f" + (script.contains("/") ? "; fail [info script]; error boom" : "");
    for (String checkout : List.of("one/", "two/")) {
      runtest
          .write(checkout + script, text)
          .write(checkout + "lib/t.exp", "")
          .write(checkout + "config/default.exp", "");
    }
    runtest.run("--srcdir=" + folder + "/one");
    assertThat(runtest.run("--srcdir=two", "--baseline=t.sum").status()).isZero();
    assertThat(runtest.results()).contains("FAIL: f");
  }

  private InProcessRuntest earlierRun(String script) {
    InProcessRuntest runtest =
        new InProcessRuntest(folder).write(SCRIPT, script).write("testsuite/t.a/b.exp", "pass b");
    runtest.run();
    return runtest.write("old.sum", runtest.read("t.sum"));
  }
}
