package org.jruntest.report.summary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.report.Interruption;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SummaryReaderTest implements SummaryListener {
  private static final String TWO_VARIANTS =
      """
      Test Run By tester on Tue Mar  3 10:00:00 2009
      Native configuration is i686-pc-linux-gnu

      \t\t=== cc tests ===

      Schedule of variations:
          unix
          unix/-m32

      Running target unix
      Running /src/testsuite/cc.dg/dg.exp ...
      PASS: one
      FAIL: two  -O2\s
      ERROR: no compiler
          while executing

      \t\t=== cc Summary for unix ===

      # of expected passes\t\t1
      # of unexpected failures\t1
      Running target unix/-m32
      WARNING: slow
      Running /src/testsuite/cc.dg/dg.exp ...
      KFAIL:\tthree
      PASSED: not a result
      \t\t=== cc Summary for unix/-m32 ===

      # of known failures\t\t1

      \t\t=== cc Summary ===

      # of expected passes\t\t1
      # of unexpected failures\t1
      # of known failures\t\t1
      # of duplicate test names\t4
      cc version 1
      """;

  @TempDir Path folder;
  private final List<String> seen = new ArrayList<>();

  @Override
  public void result(Place place, Outcome outcome, String name) {
    seen.add(
        String.join(
            "|", place.tool(), place.variant(), place.scriptInSuite(), outcome.name(), name));
  }

  @Override
  public void error(Place place, String message) {
    seen.add("error " + message);
  }

  @Override
  public void warning(Place place, String message) {
    seen.add("warning " + message);
  }

  private Summary read(String text) throws IOException {
    return SummaryReader.read(
        new UserFile(Files.writeString(folder.resolve("cc.sum"), text).toString()), this);
  }

  private static String before(String line) {
    return TWO_VARIANTS.substring(0, TWO_VARIANTS.indexOf(line));
  }

  @Test
  void placesEachResult() throws IOException {
    Summary summary = read(TWO_VARIANTS);
    assertThat(seen)
        .containsExactly(
            "cc|unix|cc.dg/dg.exp|PASS|one",
            "cc|unix|cc.dg/dg.exp|FAIL|two  -O2",
            "error no compiler",
            "warning slow",
            "cc|unix/-m32|cc.dg/dg.exp|KFAIL|three");
    assertThat(summary.isComplete()).isTrue();
    assertThat(summary.stated().total()).isEqualTo(3);
    assertThat(summary.counted().of(Outcome.KFAIL)).isEqualTo(1);
    assertThat(summary.header()).hasSize(2).endsWith("Native configuration is i686-pc-linux-gnu");
  }

  @Test
  void readsJoinedFilesAndANamelessTool() throws IOException {
    Summary summary = read(TWO_VARIANTS + TWO_VARIANTS.replace("=== cc", "=== "));
    assertThat(summary.isComplete()).isTrue();
    assertThat(summary.stated().total()).isEqualTo(6);
    assertThat(seen).endsWith("|unix/-m32|cc.dg/dg.exp|KFAIL|three");
  }

  @Test
  void seesThatARunDidNotFinish() throws IOException {
    String firstVariant = before("Running target unix/-m32");
    assertThat(read(firstVariant).defect()).isEqualTo("is cut off before its final totals");
    assertThat(read(before("FAIL: two") + TWO_VARIANTS).isComplete()).isFalse();
    assertThat(read(Sums.of("ERROR: " + Interruption.MESSAGE + "SIGTERM")).defect())
        .isEqualTo("was interrupted");
    assertThat(read("PASS: one\n").isComplete()).isFalse();
    assertThat(read(firstVariant + "=== cc Summary ===\n").defect())
        .isEqualTo("is cut off before the variant unix/-m32");
  }

  @Test
  void seesThatResultsAreMissing() throws IOException {
    assertThat(read("").defect()).isEqualTo("is empty");
    assertThat(read("=== cc tests ===\n=== cc Summary ===\n").defect())
        .isEqualTo("holds no results");
    assertThat(read(TWO_VARIANTS.replace("PASS: one\n", "")).defect())
        .isEqualTo("lists only 2 of the 3 results in its totals");
  }

  @ParameterizedTest
  @CsvSource({
    "/a/testsuite/b/testsuite/ld-elf/x/elf.exp, ld-elf/x/elf.exp",
    "/home/cc.git/tests/cc.dg/deep/dg.exp, cc.dg/deep/dg.exp",
    "../tests/unit/all.exp, unit/all.exp",
    "all.exp, all.exp"
  })
  void namesAScriptWithoutTheSuitesLocation(String printed, String expected) {
    assertThat(new Place("cc", "unix", printed).scriptInSuite()).isEqualTo(expected);
  }
}
