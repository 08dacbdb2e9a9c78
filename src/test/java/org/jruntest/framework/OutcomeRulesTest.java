package org.jruntest.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutcomeRulesTest {
  /** What each procedure records with no flag, with xfail, with kfail, and with both. */
  private static final String CLAIMS =
      """
      pass        PASS        XPASS       KPASS       KPASS
      fail        FAIL        XFAIL       KFAIL       KFAIL
      xpass       XPASS       XPASS       XPASS       XPASS
      xfail       XFAIL       XFAIL       XFAIL       XFAIL
      kpass+0     KPASS       KPASS       KPASS       KPASS
      kfail+0     KFAIL       KFAIL       KFAIL       KFAIL
      unresolved  UNRESOLVED  UNRESOLVED  UNRESOLVED  UNRESOLVED
      untested    UNTESTED    UNTESTED    UNTESTED    UNTESTED
      unsupported UNSUPPORTED UNSUPPORTED UNSUPPORTED UNSUPPORTED
      """;

  private static final List<String> FLAGS =
      List.of("", "setup_xfail *-*-*", "set kfail_flag 1", "setup_xfail *-*-*; set kfail_flag 1");

  /** A count and its threshold. */
  private record Level(int count, int threshold, boolean reached) {}

  private static final List<Level> LEVELS =
      List.of(
          new Level(0, 0, false),
          new Level(5, 0, false),
          new Level(0, 1, false),
          new Level(1, 1, true),
          new Level(2, 3, false),
          new Level(3, 3, true),
          new Level(4, 3, true));

  @Test
  void everyProcedureWithEveryFlagAndThreshold(@TempDir Path folder) {
    StringBuilder script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (String row : CLAIMS.lines().toList()) {
      String[] cells = row.split(" +");
      for (int flags = 0; flags < FLAGS.size(); flags++) {
        for (Level errors : LEVELS) {
          for (Level warnings : LEVELS) {
            String name = "case" + expected.size();
            script.append(FLAGS.get(flags)).append('\n').append(trouble(errors, warnings));
            script.append(cells[0].replace('+', ' ')).append(' ').append(name).append('\n');
            boolean spoilt = errors.reached() || warnings.reached();
            expected.add((spoilt ? "UNRESOLVED" : cells[flags + 1]) + ": " + name);
          }
        }
      }
    }
    InProcessRuntest runtest =
        new InProcessRuntest(folder).write("testsuite/t.a/a.exp", script.toString());

    runtest.run();

    assertThat(runtest.results()).hasSize(9 * 4 * 7 * 7).isEqualTo(expected);
  }

  private static String trouble(Level errors, Level warnings) {
    return "set errcnt %d; set perror_threshold %d; set warncnt %d; set_warning_threshold %d\n"
        .formatted(errors.count(), errors.threshold(), warnings.count(), warnings.threshold());
  }

  @ParameterizedTest
  @CsvSource({
    "PASS,        false, false, ' (PRMS P)'",
    "FAIL,        false, false, ' (PRMS P)'",
    "XPASS,       false, true,  ' (PRMS X)'",
    "XFAIL,       true,  true,  ' (PRMS X)'",
    "KPASS,       true,  true,  ' (PRMS K)'",
    "KFAIL,       true,  true,  ' (PRMS: K)'",
    "UNRESOLVED,  true,  true,  ' (PRMS K)'",
    "UNTESTED,    true,  false, ' (PRMS X)'",
    "UNSUPPORTED, false, false, ' (PRMS P)'"
  })
  void eachOutcomeNamesItsReport(Outcome outcome, boolean xfail, boolean kfail, String report) {
    assertThat(new Expectation(xfail, "X", kfail, "K", "P", "B").annotation(outcome))
        .isEqualTo(report + " (BUG B)");
    assertThat(new Expectation(xfail, null, kfail, null, null, null).annotation(outcome)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pass, 0",
    "fail, 1",
    "xpass, 1",
    "xfail, 0",
    "kpass 1, 1",
    "kfail 1, 0",
    "unresolved, 1",
    "untested, 0",
    "unsupported, 0",
    "warning, 0",
    "perror, 0",
    "catch, 2"
  })
  void exitStatus(String procedure, int status, @TempDir Path folder) {
    InProcessRuntest runtest =
        new InProcessRuntest(folder).write("testsuite/t.a/a.exp", procedure + " something");

    assertThat(runtest.run().status()).isEqualTo(status);
  }
}
