package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A run is broken here by a script's {@code exit}; {@code SignalIT} kills real processes. */
class ResumeTest {
  private static final String BOARDS = "--target_board=unix{-a,-b}";

  private Path folder;
  private InProcessRuntest runtest;

  @BeforeEach
  void createSuite(@TempDir Path parent) {
    folder = parent.resolve("run");
    runtest =
        new InProcessRuntest(folder)
            .write("site.exp", "set MULTIPASS {{one X=1} {two X=2}}")
            .write(
                "testsuite/t.a/a.exp",
                "trace_run a; fail \"a\\nPASS: no result\"; send_log detail\\n")
            .write("testsuite/t.a/b.exp", "trace_run b; pass b; error broken")
            .write(
                "testsuite/t.a/c.exp",
                """
                trace_run c
                foreach file {1.c 2.c 3.c 4.c} {
                  if {![runtest_file_p $runtests $file]} continue
                  pass $file
                  if {"$current_target_name $X $file" in [split [break_point] ,]} {exit 9}
                }
                """)
            .write("testsuite/t.a/d.exp", "trace_run d; xfail d")
            .write(
                "testsuite/lib/t.exp",
                """
                proc trace_run {name} {puts "ran $::current_target_name $::X $name"}
                proc break_point {} {lindex [array get ::env BREAK] 1}
                """);
  }

  private Sandbox.Result runUntil(String breakPoint, String... arguments) {
    return runtest
        .preparing(interp -> interp.globals().set("env", "BREAK", breakPoint))
        .run(arguments);
  }

  private List<String> files() {
    return Stream.of("t.sum", "t.log", "t.xml")
        .map(name -> Sums.withoutTimes(runtest.read(name)))
        .toList();
  }

  @ParameterizedTest
  @CsvSource({"-j1,-j1", "-j2,-j2", "-j1,-j2", "-j2,-j1"})
  void givesTheFilesOfAnUnbrokenRun(String before, String after) {
    int status = runUntil("", BOARDS, "--xml").status();
    List<String> unbroken = files();

    // Without the second point, another worker might finish that variant before the run breaks.
    assertThat(runUntil("unix/-a 2 3.c,unix/-b 2 2.c", BOARDS, "--xml", before).status())
        .isEqualTo(9);
    assertThat(runUntil("unix/-b 2 2.c", BOARDS, "--xml", before, "--resume").status())
        .isEqualTo(9);
    Sandbox.Result resumed = runUntil("", BOARDS, "--xml", after, "--resume");

    assertThat(files()).isEqualTo(unbroken);
    assertThat(resumed.status()).isEqualTo(status);
    assertThat(resumed.out())
        .contains("ran unix/-b 2 c")
        .doesNotContain("ran unix/-a", "ran unix/-b 1", "ran unix/-b 2 b");
    assertThat(folder.resolve("t.journal")).doesNotExist();
  }

  @Test
  void survivesFilesThatEndAnywhere() throws IOException {
    runUntil("", "--xml");
    List<String> unbroken = files();
    runUntil("unix 2 4.c", "--xml");
    byte[] journal = Files.readAllBytes(folder.resolve("t.journal"));

    for (int length :
        new int[] {0, 3, 20, journal.length / 3, journal.length / 2, journal.length - 1}) {
      Files.write(folder.resolve("t.journal"), Arrays.copyOf(journal, length));
      runtest.write("t.sum", "PASS: half a li");
      runUntil("", "--xml", "--resume");
      assertThat(files()).as("cut at %d", length).isEqualTo(unbroken);
    }
  }

  @Test
  void keepsTheStatusOfTheScriptsThatItReplays() {
    runUntil("unix 2 1.c", "--ignore=b.exp", "PASS=two");
    assertThat(runUntil("", "--ignore=b.exp", "PASS=two", "--resume").status()).isEqualTo(1);
  }

  @Test
  void refusesToMixRunsWithOtherOptions() {
    runUntil("unix 2 1.c", "--tool_opts=-O2");
    Sandbox.Result refused = runUntil("", "--tool_opts=-O0", "--resume");
    assertThat(refused.err()).contains("cannot resume from ./t.journal", "TOOL_OPTIONS=-O2");
    assertThat(refused.status()).isEqualTo(1);
    assertThat(runUntil("", "--tool_opts=-O2", "--resume").out()).contains("6 scripts have run");
  }

  @Test
  void runsEverythingWhenThereIsNothingToResume() {
    assertThat(runUntil("", "--resume").out()).contains("Nothing to resume", "ran unix 1 a");
  }

  @Test
  void aPlainRunForgetsTheBrokenOne() {
    runUntil("unix 2 1.c");
    runUntil("unix 1 1.c");
    assertThat(runUntil("", "--resume").out()).contains("2 scripts have run", "ran unix 2 a");
  }

  @Test
  void aRunOutlivesAJournalThatCannotBeWritten() {
    runtest.write("t.journal/in the way", "");
    assertThat(runUntil("").err()).containsOnlyOnce("cannot write ./t.journal");
    assertThat(runtest.results()).contains("XFAIL: two: d");
  }

  /** The init file sets something up, a finished script changes it, and the last one looks. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          coroutine next apply {{} {while 1 {yield [incr n]}}} | next                  | next                    | 3 | true
          interp create kid                                    | kid eval {incr n}     | kid eval {incr n}       | 2 | true
          interp create kid; interp alias {} up kid incr n     | up                    | up                      | 2 | true
          set timer [after 999999 list]                        | after cancel $timer   | llength [after info]    | 0 | true
          after 999999 list                                    | after 999999 list     | llength [after info]    | 2 | true
          set v 1; trace add variable v read error             | trace remove variable v read error | set v      | 1 | false
          exec echo started >> console                         | list                  | list same               | same | false
          exec touch seed                                      | file delete seed      | file exists seed        | 0 | true
          file delete -force tmp; file mkdir tmp               | exec touch tmp/made   | file exists tmp/made    | 1 | true
          exec echo 1 > count                                  | exec echo 2 > count   | exec cat count          | 2 | true
          close [open notes w]                                 | exec echo 2 >> notes  | exec cat notes          | 2 | true
          exec echo 1 > count                                  | exec cp count copy    | exec cat copy           | 1 | false
          """)
  void theSetUpDoesNotUndoWhatAScriptHasDone(
      String setUp, String change, String look, String found, boolean runsAgain) {
    runtest =
        new InProcessRuntest(folder.resolve("other"))
            .write("testsuite/lib/t.exp", setUp)
            .write("testsuite/t.a/a.exp", "exec echo >> ../turns; " + change + "; pass changed")
            .write("testsuite/t.a/b.exp", "if {$env(BREAK) ne {}} {exit 9}; pass [" + look + "]");
    runUntil("yes");
    assertThat(runUntil("", "--resume").status()).isZero();
    assertThat(runtest.results()).containsExactly("PASS: changed", "PASS: " + found);
    assertThat(runtest.read("../turns")).hasSize(runsAgain ? 2 : 1);
  }

  @Test
  void runsNoFinishedScriptAgainWithTheResultsInAnotherFolder() {
    runtest.write("out/keep", "").write("testsuite/t.a/a.exp", "exec echo >> ../turns");
    runUntil("unix 1 1.c", "--outdir=out", "--debug");
    runUntil("unix 1 1.c", "--outdir=out", "--debug", "--resume");
    assertThat(runtest.read("../turns")).hasSize(1);
  }

  @Test
  void canLeaveOutTheScriptThatBrokeTheRun() {
    runUntil("unix 1 1.c");
    assertThat(runUntil("unix 1 1.c", "--resume", "--ignore=c.exp", "--directory=t.a").out())
        .contains("2 scripts have run", "ran unix 2 d");
  }
}
