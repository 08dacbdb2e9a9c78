package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HintsTest {
  private InProcessRuntest runtest;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    runtest =
        new InProcessRuntest(folder)
            .write("testsuite/t.base/break.exp", "pass break")
            .write("testsuite/t.base/watch.exp", "pass watch")
            .write("testsuite/linker.all/link.exp", "pass link");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          braek.exp                  | no script matches "braek.exp"; did you mean "break.exp"?
          t.bse/watch.exp            | did you mean "t.base/watch.exp"?
          unrelated.exp              | no script matches "unrelated.exp".
          watch.exp t.base/break.exp | the script "watch.exp" does not run
          --directory=t.none         | no test script was selected.
          --tool=linkre              | the suite has no tool "linkre"; did you mean "linker"?
          --target_board=unxi        | no file for the board "unxi"; did you mean "unix"?
          --host_board=unxi          | no file for the board "unxi"; did you mean "unix"?
          --traget_board=unix        | did you mean "--target_board"?
          --target_baord=unix        | did you mean "--target_board"?
          --resum                    | Illegal Argument "--resum"; did you mean "--resume"?
          """)
  void aMisspeltNameIsGivenWithTheNearest(String arguments, String message) {
    assertThat(runtest.run(arguments.split(" ")).err()).containsOnlyOnce(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void anEmptyRunSaysSoOnceAndKeepsItsFilesAndStatus(String jobs) {
    Sandbox.Result result = runtest.run(jobs, "--target_board=unix{-a,-b}", "brake.exp");
    assertThat(result.err())
        .isEqualTo(
            """
            runtest: no script matches "brake.exp"; did you mean "break.exp"?
            runtest: no test script was selected.
            """);
    assertThat(runtest.read("t.sum") + runtest.read("t.log")).doesNotContain("runtest: ");
    assertThat(result.status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"break.exp", "break.exp=x", "t.base/b*.exp", "--re", "--tool_opt=x"})
  void aRightNameGetsNoHint(String argument) {
    assertThat(runtest.run(argument).err()).isEmpty();
  }
}
