package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Meeting;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a parallel run does with a suite that has made no promise. */
class SpeculationTest {
  @TempDir Path parent;
  private InProcessRuntest suite;

  /** The second script starts before the first has set what it reads. */
  @BeforeEach
  void makeSuite() {
    suite =
        new InProcessRuntest(parent.resolve("build"))
            .write("testsuite/lib/t.exp", "set mode old\n" + Meeting.procedure(parent))
            .write("testsuite/t.a/a.exp", "meet here; set mode new; pass a")
            .write("testsuite/t.a/b.exp", "close [open $mode.out w]; fail $mode; meet here");
  }

  @Test
  void aDroppedAttemptLeavesNoTrace() {
    suite.run("-j2", "--junit=t.xml", "--jsonl=t.jsonl");
    assertThat(suite.results()).containsExactly("PASS: a", "FAIL: new");
    assertThat(List.of("t.log", "t.xml", "t.jsonl"))
        .allSatisfy(
            name ->
                assertThat(suite.read(name)).contains("new").doesNotContainPattern("\\bold\\b"));
    assertThat(parent.resolve("build").toFile().list())
        .contains("new.out")
        .doesNotContain("old.out");
    assertThat(parent.toFile().list()).containsExactlyInAnyOrder("build", "meeting");
  }

  @Test
  void theProfileSaysWhyAUnitRanAgainAndTheNextRunWaits() {
    assertThat(suite.run("-j2", "--profile").out())
        .containsPattern(
            "Units that ran again: 1, which cost .*\n.*b.exp after .*a.exp: the variable mode\n");
    assertThat(suite.read("t.timings"))
        .contains("after\t./testsuite/t.a/b.exp\t./testsuite/t.a/a.exp\n");
    assertThat(suite.run("-j2", "--profile").out()).doesNotContain("ran again");
  }

  @Test
  void additionsToOneVariableCostNoRerun() {
    suite
        .write(
            "testsuite/config/default.exp",
            "proc t_exit {} {pass \"$::total $::seen $::test_counts(PASS,count)\"}")
        .write("testsuite/t.a/a.exp", "meet here; incr total; lappend seen a; pass a")
        .write("testsuite/t.a/b.exp", "incr total 2; lappend seen b; pass b; meet here")
        .write("site.exp", "set total 0; set seen {}");
    assertThat(suite.run("-j2", "--profile").out()).doesNotContain("ran again");
    assertThat(suite.results()).containsExactly("PASS: a", "PASS: b", "PASS: 3 a b 2");
  }

  @Test
  void canBeTurnedOff() {
    suite
        .write("site.exp", "set ::jruntest::speculate 0")
        .write("testsuite/t.a/a.exp", "after 200; set mode new")
        .write("testsuite/t.a/b.exp", "meet $mode; meet $mode again")
        .write(
            "testsuite/lib/t.exp",
            "set mode old; proc meet {args} {exec sh -c \"echo $args >> \\$CALLS\"}")
        .preparing(interp -> interp.globals().set("env", "CALLS", parent + "/calls"))
        .run("-j2");
    assertThat(parent.resolve("calls")).hasContent("new\nnew again");
  }

  @Test
  void scriptsThatAreDeclaredIndependentAreNotChecked() {
    suite.write("site.exp", "set ::jruntest::independent scripts").run("-j2");
    assertThat(suite.results()).containsExactly("PASS: a", "FAIL: old");
  }

  @Test
  void anUnknownPromiseIsRefused() {
    assertThat(suite.write("site.exp", "set ::jruntest::independent yes").run("-j2").err())
        .contains("must be scripts, files or nothing");
  }

  @Test
  void aBoardFileCanAskForWorkers() {
    suite
        .write("site.exp", "lappend boards_dir " + parent)
        .write("../wide.exp", "load_generic_config unix; set ::jruntest::jobs 2")
        .write("testsuite/t.a/a.exp", "pass [meet here]")
        .write("testsuite/t.a/b.exp", "pass [meet here]")
        .run("--target_board=wide");
    assertThat(suite.results()).containsExactly("PASS: 1", "PASS: 1");
  }

  @Test
  void aWriteOutsideTheDirectoryHappensOnceAndInOrder() {
    String note = "set out [open " + parent + "/notes a]; puts $out %s; close $out";
    suite
        .write("testsuite/t.a/a.exp", "after 200; " + note.formatted("a"))
        .write("testsuite/t.a/b.exp", note.formatted("b"))
        .run("-j2");
    assertThat(parent.resolve("notes")).hasContent("a\nb");
  }

  @Test
  void everyWorkerOfGccsSuiteGoesThroughEveryScript() {
    String files =
        "foreach f {1 2} {if {[runtest_file_p $runtests $f]} {pass \"$f $FLAGS [meet %s $f]\"}}";
    suite
        .write("testsuite/config/default.exp", "proc gcc_parallel_test_run_p {testcase} {return 1}")
        .write("testsuite/t.a/a.exp", "if {![info exists FLAGS]} {set FLAGS -a}")
        .write(
            "testsuite/t.a/b.exp",
            "if {![info exists FLAGS]} {set FLAGS -b}\n" + files.formatted("here"))
        .run("-j2");
    assertThat(suite.results()).containsExactly("PASS: 1 -a 1", "PASS: 2 -a 1");
  }
}
