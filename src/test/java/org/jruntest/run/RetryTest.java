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
    // A retry gets the variables back as they were, so attempts are counted in files.
    suite =
        new InProcessRuntest(folder)
            .write(
                "testsuite/lib/t.exp",
                "proc attempt {name} {exec sh -c {echo >> $0.tries; wc -l < $0.tries} $name}");
  }

  @Test
  void aRetryRunsOnlyTheFileThatFailed() {
    suite.write(
        "testsuite/t.a/files.exp",
        """
        pass before
        foreach file {steady shaky broken} {
            if {![runtest_file_p $runtests $file]} continue
            set attempt [attempt $file]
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
    suite.write("testsuite/t.a/once.exp", "if {[attempt script] == 1} {error oops}; pass second");
    assertThat(suite.run("--retries=1").status()).isZero();
    assertThat(suite.results()).containsExactly("PASS: second");
    assertThat(suite.read("t.sum")).doesNotContain("ERROR");
  }

  @Test
  void aRetryIsNoDuplicateToGdbsCheckOfNames() {
    suite
        .write("testsuite/config/default.exp", "proc make_gdb_parallel_path {args} {}")
        .write(
            "testsuite/t.c/again.exp",
            "namespace eval CheckTestNames {}; set seen [incr CheckTestNames::all_test_names(x)]\n"
                + "if {[attempt script] < 2} {fail x} else {pass \"seen $seen\"}")
        .run("--retries=1");

    assertThat(suite.results()).containsExactly("PASS: seen 1");
  }

  @Test
  void aRetryStartsFromTheStateOfTheFirstAttempt() {
    suite
        .write("testsuite/t.a/a.exp", "set flags -a")
        .write(
            "testsuite/t.a/b.exp",
            "append flags -b; if {[attempt b] < 3} {fail b} else {pass b}; pass $flags")
        .run("--retries=2");
    assertThat(suite.results()).containsExactly("PASS: b", "PASS: -a-b");
  }

  @Test
  void aRetryDropsTheObjectsOfTheFirstAttempt() {
    suite
        .write(
            "testsuite/t.a/a.exp",
            """
   oo::class create Box {variable n; method add {} {incr n}; destructor {incr ::ended}}
   Box create box
   if {[attempt a] < 2} {fail a} else {pass "a [box add]"}
   """)
        .write(
            "testsuite/t.a/b.exp",
            """
   Box create other
   set seen "[box add] [Box new] [llength [info class instances Box]] [info exists ended]"
   if {[attempt b] < 3} {fail b} else {pass $seen}
   """)
        .run("--retries=2");
    assertThat(suite.results()).containsExactly("PASS: a 1", "PASS: 2 ::oo::Obj14 3 0");
  }

  @Test
  void aScriptThatRedefinesAnEarlierClassIsNotRetried() {
    Sandbox.Result result =
        suite
            .write("testsuite/t.a/a.exp", "oo::class create Box")
            .write("testsuite/t.a/b.exp", "oo::define Box method add {} {}; fail b")
            .run("--retries=1");
    assertThat(result.err()).contains("b.exp is not retried, since TclOO's objects");
    assertThat(suite.results()).containsExactly("FAIL: b");
  }

  @Test
  void aScriptWhoseStateCannotBePutBackIsNotRetried() {
    Sandbox.Result result =
        suite
            .write("testsuite/t.a/a.exp", "set stream [open [info script]]")
            .write("testsuite/t.a/b.exp", "close $stream; fail b")
            .run("--retries=1");
    assertThat(result.err()).contains("b.exp is not retried, since");
    assertThat(suite.results()).containsExactly("FAIL: b");
  }
}
