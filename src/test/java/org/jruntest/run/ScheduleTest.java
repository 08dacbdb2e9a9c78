package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.run.startup.Variants;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ScheduleTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a b/-g             | a b/-g
          a{x,y} b           | a/x a/y b
          a{,x}{y,z}         | a/y a/z a/x/y a/x/z
          a/k{x/w,}          | a/k/x/w a/k
          a{x,y}/z           | a/x/z a/y/z
          a{}                | a
          """)
  void variantsExpandInOrder(String boards, String variants) {
    assertThat(Variants.expand(List.of(boards.split(" ")))).containsExactly(variants.split(" "));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a{x", "a}", "a{x,{y}}", "a}{", "a{x}{"})
  void unpairedBracesAreAnError(String board) {
    assertThatThrownBy(() -> Variants.expand(List.of(board))).hasMessageContaining("brace");
  }

  @Test
  void eachVariantHasItsOwnTotals() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/a.exp", "pass [string trim [target_info multilib_flags]]");

    runtest.run("--target_board=unix{-a,-b/-c}");

    assertThat(runtest.read("t.sum"))
        .endsWith(
            """
            Schedule of variations:
                unix/-a
                unix/-b/-c

            Running target unix/-a
            Running ./testsuite/t.a/a.exp ...
            PASS: -a

            \t\t=== t Summary for unix/-a ===

            # of expected passes\t\t1
            Running target unix/-b/-c
            Running ./testsuite/t.a/a.exp ...
            PASS: -b -c

            \t\t=== t Summary for unix/-b/-c ===

            # of expected passes\t\t1

            \t\t=== t Summary ===

            # of expected passes\t\t2
            """);
  }

  private InProcessRuntest suiteWithPasses() {
    return new InProcessRuntest(folder)
        .write("site.exp", "set V old; set MULTIPASS {{one V=1 W=2} {two V=3=4} {{} W=5}}")
        .write("testsuite/t.a/a.exp", "pass \"$V [info exists W]\"");
  }

  @Test
  void passesSetTheirVariablesAndRestoreThem() {
    InProcessRuntest runtest = suiteWithPasses();

    assertThat(runtest.run().out())
        .contains("Running pass `one' ...\n", "Running pass `two' ...\n");
    assertThat(runtest.results())
        .containsExactly("PASS: one: 1 1", "PASS: two: 3=4 0", "PASS: old 1");
  }

  @Test
  void passChoosesAmongThem() {
    InProcessRuntest runtest = suiteWithPasses();

    runtest.run("PASS=two");

    assertThat(runtest.results()).containsExactly("PASS: two: 3=4 0");
  }

  @Test
  void aMalformedPassIsNamed() {
    Sandbox.Result result = new InProcessRuntest(folder).run("MULTIPASS={one oops}");

    assertThat(result.err()).contains("MULTIPASS has \"oops\"");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void eventsFollowTheRun() {
    InProcessRuntest runtest = new InProcessRuntest(folder).write("testsuite/t.a/a.exp", "xfail x");

    runtest.run();

    assertThat(runtest.events())
        .filteredOn(event -> !(event instanceof Event.Text || event instanceof Event.FileOpened))
        .usingRecursiveFieldByFieldElementComparatorIgnoringFields("nanos")
        .containsExactly(
            new Event.VariantStarted("unix"),
            new Event.ScriptStarted("./testsuite/t.a/a.exp"),
            new Event.Result(Outcome.XFAIL, "x", "0", "", "", 0, false),
            new Event.ScriptFinished("./testsuite/t.a/a.exp"),
            new Event.VariantFinished("unix"),
            new Event.Total(Outcome.XFAIL, "# of expected failures", 1));
  }
}
