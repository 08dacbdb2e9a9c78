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

class ScriptRunnerTest {
  private static final String FIRST = "testsuite/t.a/a.exp";
  private static final String ABORTED = "UNRESOLVED: testcase './" + FIRST + "' aborted due to ";

  private InProcessRuntest runtest;

  @BeforeEach
  void writeSecondScript(@TempDir Path folder) {
    runtest = new InProcessRuntest(folder).write("testsuite/t.a/b.exp", "pass next");
  }

  @Test
  void aTclErrorIsReportedWithItsPlaceAndRepeatedAtTheEnd() {
    Sandbox.Result result = runtest.write(FIRST, "pass one\nerror oops {} {MY CODE}").run();

    assertThat(runtest.results()).containsExactly("PASS: one", ABORTED + "Tcl error", "PASS: next");
    assertThat(runtest.read("t.sum"))
        .containsSubsequence(
            "ERROR: tcl error sourcing ./" + FIRST + ".\nERROR: tcl error code MY CODE\n",
            "ERROR: oops\n    while executing\n",
            "(file \"./" + FIRST + "\" line 2)",
            "\"uplevel #0 source ./" + FIRST + "\"",
            "# of unresolved testcases\t1\nERROR: ---",
            "ERROR: in testcase ./" + FIRST + "\nERROR:  oops\n");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void theStackOfAMissingProcedureStartsAtItsCall() {
    runtest.write(FIRST, "missing 1").run();

    assertThat(runtest.read("t.sum"))
        .contains("ERROR: invalid command name \"missing\"\n    while executing\n\"missing 1\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"return", "break", "continue", "return -code 5"})
  void aScriptMayEndEarly(String command) {
    assertThat(runtest.write(FIRST, command + "\nfail late").run().status()).isZero();
    assertThat(runtest.results()).containsExactly("PASS: next");
  }

  @Test
  void aJavaExceptionIsUnresolvedWithItsStackInTheLog() {
    runtest.preparing(
        interp ->
            interp.define(
                "buggy",
                "",
                (unused, args) -> {
                  throw new IllegalStateException("our bug");
                }));

    Sandbox.Result result = runtest.write(FIRST, "proc p {} {catch buggy}; p").run();

    assertThat(runtest.results()).containsExactly(ABORTED + "an internal error", "PASS: next");
    assertThat(runtest.read("t.log")).contains("IllegalStateException: our bug\n\tat ");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void anErrorAfterTheLastResultSparesTheNextScript() {
    runtest.write(FIRST, "perror late; warning late 5").run();

    assertThat(runtest.results()).containsExactly("PASS: next");
  }

  @Test
  void hooksSurroundScriptsAndTheRun() {
    runtest.write(FIRST, "pass first");
    runtest.write(
        "testsuite/lib/t.exp",
        """
        proc t_init {script} { pass "init [file tail $script]" }
        proc t_finish {} { pass finish }
        proc t_exit {} { pass exit }
        proc t_version {} { clone_output "t version 1" }
        """);

    runtest.run();

    assertThat(String.join(",", runtest.results()).replace("PASS: ", ""))
        .isEqualTo("init a.exp,first,finish,init b.exp,next,finish,exit");
    assertThat(runtest.read("t.sum")).endsWith("passes\t\t7\nt version 1\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"t_init", "t_finish", "t_exit"})
  void anErrorInAHookFailsTheRunButKeepsItsTotals(String hook) {
    runtest.write(FIRST, "").write("testsuite/lib/t.exp", "proc " + hook + " args {error oops}");

    assertThat(runtest.run().status()).isEqualTo(1);
    assertThat(runtest.read("t.sum"))
        .containsSubsequence("oops", "=== t Summary ===")
        .contains("b.exp");
  }

  @Test
  void exitEndsTheRunWithItsStatus() {
    assertThat(runtest.write(FIRST, "pass one; exit 7").run().status()).isEqualTo(7);
    assertThat(runtest.results()).containsExactly("PASS: one");
  }
}
