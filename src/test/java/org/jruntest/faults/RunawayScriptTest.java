package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunawayScriptTest {
  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proc f {} f; f                                                | too many nested evaluations
          proc f {} {coroutine c[incr ::n] f}; f                        | too many nested evaluations
          eval [string repeat {[} 100000]list[string repeat {]} 100000] | too many nested substitutions
          expr [string repeat ( 100000]1[string repeat ) 100000]        | too many nested subexpressions
          overflow                                                      | out of stack space
          string repeat abc 2000000000                                  | exceeds max size
          lrepeat 2000000000 x                                          | max length of a Tcl list
          regexp {((a{255}){255}){255}} a                               | too complex
          """)
  void isATclErrorOfThatScriptAlone(String script, String message) {
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .write("testsuite/t.a/a.exp", script)
            .write("testsuite/t.a/b.exp", "pass next")
            .preparing(interp -> interp.define("overflow", RunawayScriptTest::overflow));

    assertThat(runtest.run().err()).contains(message);
    assertThat(runtest.results())
        .containsExactly(
            "UNRESOLVED: testcase './testsuite/t.a/a.exp' aborted due to Tcl error", "PASS: next");
  }

  @Test
  void workersGoOnToo() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder.resolve("run"))
            .write("testsuite/t.a/a.exp", "proc f {} f; f")
            .write("testsuite/t.a/b.exp", "proc f {} f; f")
            .write("testsuite/t.a/c.exp", "perror late")
            .write("testsuite/t.a/d.exp", "perror late")
            .write("testsuite/t.a/e.exp", "pass next");

    assertThat(runtest.run("-j2").err()).contains("too many nested evaluations");
    assertThat(runtest.results()).hasSize(3).endsWith("PASS: next");
  }

  @Test
  void aScriptCanCatchTheRegexEnginesRefusal() {
    try (Interp interp = Tcl.newInterp()) {
      interp.define(
          "refused", (in, words) -> Value.of(Regex.compile("((a{255}){255}){255}").toString()));
      assertThat(interp.eval("catch refused why; set why"))
          .hasToString(
              "error while matching regular expression: regular expression is too complex");
    }
  }

  /** Stands for a list that is nested a million deep, which takes seconds to overflow the stack. */
  private static Value overflow(Interp interp, Value[] words) {
    throw new StackOverflowError();
  }
}
