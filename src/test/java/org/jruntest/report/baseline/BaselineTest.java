package org.jruntest.report.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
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
    return Baseline.read(new UserFile(folder + "/known"), "t", LocalDate.of(2020, 6, 15));
  }

  private static List<String> failuresAmong(Baseline baseline, String... names) {
    return Stream.of(names).filter(name -> baseline.lists("unix", Outcome.FAIL, name)).toList();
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
}
