package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RerunTest {
  private static final String FILES =
      """
      foreach file [lsort [glob $srcdir/$subdir/*.c]] {
          if {![runtest_file_p $runtests $file]} continue
          set name "t.a/[file tail $file] -O2"
          if {[string match *bad* $name] && $current_target_name eq "unix/-b"} {fail $name} else {pass $name}
      }
      """;

  @TempDir Path folder;
  private InProcessRuntest runtest;

  @BeforeEach
  void runOnce() {
    runtest =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/files.exp", FILES)
            .write("testsuite/t.a/bad.c", "")
            .write("testsuite/t.a/good.c", "")
            .write(
                "testsuite/t.b/whole.exp",
                "pass step; if {$current_target_name eq {unix/-c}} {fail end}");
    runtest.run("--target_board=unix{-a,-b,-c}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void runsTheFilesScriptsAndVariantsThatFailed(String jobs) {
    String first = runtest.read("t.sum");

    assertThat(runtest.run(jobs, "--rerun-failed").status()).isEqualTo(1);

    assertThat(runtest.results()).containsExactly("FAIL: t.a/bad.c -O2", "PASS: step", "FAIL: end");
    assertThat(runtest.read("t.sum")).contains("Summary for unix/-a ===\n\nRunning target");
    runtest.run(jobs, "--rerun-failed", "--target_board=unix/-b");
    assertThat(runtest.results()).containsExactly("FAIL: t.a/bad.c -O2");
    assertThat(runtest.read("t.sum.1")).isEqualTo(first);
    assertThat(runtest.read("t.log.2")).contains("FAIL: end");
  }

  @Test
  void listsWithoutTouchingTheResults() {
    String first = runtest.read("t.sum");

    assertThat(runtest.run("--list").out())
        .isEqualTo("./testsuite/t.a/files.exp\n./testsuite/t.b/whole.exp\n");
    assertThat(runtest.run("--list", "--rerun-failed").out())
        .isEqualTo("./testsuite/t.a/files.exp=bad.c\n./testsuite/t.b/whole.exp\n");
    assertThat(runtest.read("t.sum")).isEqualTo(first);
  }

  @Test
  void aFileThatIsNotRerunIsNoSuccess() {
    Sandbox.Result result =
        runtest
            .write("testsuite/t.a/files.exp", "")
            .run("--rerun-failed", "--target_board=unix/-b");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("gave no result for bad.c");
  }

  @Test
  void aCleanRunLeavesNothingToDo() {
    runtest.run();
    Sandbox.Result result = runtest.run("--rerun-failed");

    assertThat(result.status()).isZero();
    assertThat(result.out()).contains("Nothing to rerun");
    assertThat(runtest.results()).hasSize(3);
  }

  @Test
  void aListingSaysWhatMatchesNothing() {
    assertThat(runtest.run("--list", "whale.exp").err()).contains("did you mean \"whole.exp\"?");
  }

  @Test
  void aListingGivesWayToHelp() {
    assertThat(runtest.run("--list", "--help").out()).contains("USAGE");
  }

  @Test
  void refusesToResumeARerun() {
    String first = runtest.read("t.sum");

    Sandbox.Result result = runtest.run("--rerun-failed", "--resume");

    assertThat(result.err()).contains("--rerun-failed cannot be combined with");
    assertThat(result.status()).isEqualTo(1);
    assertThat(runtest.read("t.sum")).isEqualTo(first);
  }

  @Test
  void aReportNamedAfterTheToolIsNoEarlierResult() {
    runtest.run("--rerun-failed", "--junit=t.xml");

    assertThat(runtest.read("t.xml")).contains("</testsuites>");
  }

  @Test
  void aScriptGetsWhatThePassingOnesBeforeItLeft() {
    runtest
        .write("testsuite/t.a/early.exp", "set level 3; pass early")
        .write("testsuite/t.b/whole.exp", "fail \"level $level\"")
        .run();
    runtest.run("--rerun-failed");
    assertThat(runtest.results()).containsExactly("FAIL: level 3");
  }

  @Test
  void aShardListsAndRerunsItsOwnScripts() {
    assertThat(runtest.run("--list", "--shard=1/2").out()).isEqualTo("./testsuite/t.b/whole.exp\n");
    runtest.run("--shard=1/2", "--target_board=unix{-b,-c}");
    runtest.run("--shard=1/2", "--rerun-failed");
    assertThat(runtest.results()).containsExactly("PASS: step", "FAIL: end");
  }
}
