package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
  void warnsOfAFileThatBothAttemptsAddTo() {
    suite.write("testsuite/t.a/a.exp", "exec echo a >> names; exec echo a > fresh; fail always");
    assertThat(suite.run("--retries=1").err())
        .contains("a.exp has added to the file names a second time.")
        .doesNotContain("fresh", "t.log", "t.sum");
  }

  @Test
  void aRetryCanWaitForTheProgramThatTheFirstAttemptWaitedFor() {
    suite.write("testsuite/t.a/a.exp", "spawn sh -c {exit 3}; expect eof");
    suite.write(
        "testsuite/t.a/b.exp",
        "set status [lindex [wait -i -1] 3]; if {[attempt b] == 1} {error oops}; pass $status");
    suite.run("--retries=1");
    assertThat(suite.results()).containsExactly("PASS: 3");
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
                + "if {[attempt script] < 2} {fail \"seen $seen\"} else {pass \"seen $seen\"}")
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
   if {[attempt a] < 2} {fail {a 1}} else {pass "a [box add]"}
   """)
        .write(
            "testsuite/t.a/b.exp",
            """
   Box create other
   set seen "[box add] [Box new] [llength [info class instances Box]] [info exists ended]"
   if {[attempt b] < 3} {fail $seen} else {pass $seen}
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

  @ParameterizedTest
  @CsvSource({"nothing, -j1", "nothing, -j2", "scripts, -j1", "scripts, -j2"})
  void aFailureStandsIfNoRetrySeesItPass(String independent, String jobs) {
    Sandbox.Result result =
        suite
            .write("site.exp", "set ::jruntest::independent " + independent)
            .write(
                "testsuite/t.a/a.exp",
                "pass start; if {[attempt a] == 1} {fail bug} else {untested bug}")
            .write("testsuite/t.a/b.exp", "pass b")
            .run(jobs, "--retries=2");
    assertThat(result.status()).isOne();
    assertThat(result.out()).doesNotContain("FLAKY").containsOnlyOnce("FAIL: bug");
    assertThat(suite.results())
        .containsExactly("PASS: start", "UNTESTED: bug", "FAIL: bug", "PASS: b");
    assertThat(suite.read("t.sum"))
        .contains("# of expected passes\t\t2\n# of unexpected failures\t1\n");
  }

  /** The attempts are separated by slashes, and the last is repeated. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
  fail {x (timeout)} / pass x                                       | x  | 0
  fail {x (odd reply)} / pass x                                     | x (odd reply) | 0
  fail x / list / pass x                                            | x  | 0
  fail x / pass x; fail y / pass y                                  | x,y | 0
  xpass x / xfail x                                                 | x  | 0
  unresolved {a.c compilation failed to produce executable} / pass {a.c (test for excess errors)} | a.c compilation failed to produce executable | 0
  fail x / xfail x                                                  |    | 1
  fail x / fail {x (timeout)}                                       |    | 1
  pass x; fail x / pass x                                           |    | 1
  fail x; fail x / pass x                                           |    | 1
  fail x / error boom                                               |    | 2
  pass x; error boom / pass x; untested rest                        |    | 1
  """)
  void aTestIsFlakyOnlyIfItWasSeenToPass(String attempts, String flaky, long failures) {
    String list = "{" + attempts.replace(" / ", "} {") + "}";
    Sandbox.Result result =
        suite
            .write(
                "testsuite/t.a/a.exp",
                "set all {"
                    + list
                    + "}; eval [lindex $all [expr {min([attempt a], [llength $all]) - 1}]]")
            .run("--retries=3");
    assertThat(
            Pattern.compile("FLAKY: (.*) \\(passed")
                .matcher(result.out())
                .results()
                .map(match -> match.group(1)))
        .containsExactly(flaky == null ? new String[0] : flaky.split(",", -1));
    assertThat(
            suite.results().stream()
                .filter(line -> line.matches("(FAIL|UNRESOLVED|XPASS): .*"))
                .count())
        .isEqualTo(failures);
    assertThat(result.status()).isEqualTo(failures == 0 ? 0 : 1);
  }

  @Test
  void aFilesFailureOutlivesARetryOfItsScriptThatSkipsTheFile() {
    suite
        .write(
            "testsuite/t.a/a.exp",
            """
   if {[attempt a] > 1} {pass setup; return}
   fail setup
   foreach file {1.c 2.c} {if {[runtest_file_p $runtests $file]} {fail $file}}
   """)
        .run("--retries=1");
    assertThat(suite.results()).containsExactly("PASS: setup", "FAIL: 1.c", "FAIL: 2.c");
    assertThat(suite.read("t.sum")).contains("# of unexpected failures\t2\n");
  }

  @Test
  void aRetryInARerunOfSomeFilesCountsOnlyItsLastAttempt() {
    suite
        .write("testsuite/t.a/2.c", "")
        .write(
            "testsuite/t.a/a.exp",
            """
   foreach file {1.c 2.c 3.c} {
     if {![runtest_file_p $runtests $file]} continue
     if {$file eq "2.c" && [attempt $file] < 3} {fail $file} else {pass $file}
   }
   """)
        .run();
    assertThat(suite.run("--rerun-failed", "--retries=1").status()).isZero();
    assertThat(suite.read("t.sum"))
        .contains("# of expected passes\t\t1\n")
        .doesNotContain("# of unexpected");
  }
}
