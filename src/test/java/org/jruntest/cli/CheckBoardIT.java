package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckBoardIT {
  private static final String SHELL_BOARD =
      """
      load_generic_config unix
      set_board_info password open-sesame
      unset_board_info remotedir
      set_board_info remotedir [pwd]/far
      proc lab_exec {board program arguments input output} {
          local_exec [list sh -c "$program $arguments"] /dev/null $output $::timeout
      }
      """;

  private Sandbox sandbox;

  @BeforeEach
  void findBoardsHere(@TempDir Path folder) {
    sandbox = new Sandbox(folder).write("site.exp", "lappend boards_dir [pwd]\n");
  }

  @Test
  void showsFilesFieldsAndSteps() {
    sandbox.write(
        "lab.exp",
        SHELL_BOARD + "proc lab_download {board file copy} {exec cp $file $copy; return $copy}");

    Sandbox.Result result = sandbox.dejagnu("check-board", "lab");

    assertThat(result.out())
        .contains("/lab.exp (board description)", "/config/unix.exp (generic interface)")
        .containsPattern("protocol +unix\n")
        .doesNotContain("open-sesame")
        .containsPattern("connect +ok\n +copy a file +ok\n +run a command +ok\n$");
    assertThat(result.err()).isEmpty();
    assertThat(result.status()).isZero();
    assertThat(sandbox.path("far")).isEmptyDirectory();
  }

  @Test
  void stopsAtTheStepThatFailsAndSaysWhy() {
    sandbox.write(
        "lab.exp", SHELL_BOARD + "proc lab_download args {perror {the disk is full}; return {}}");

    Sandbox.Result result = sandbox.dejagnu("check-board", "lab");

    assertThat(result.out())
        .containsPattern("connect +ok\n +copy a file +FAILED\n +the disk is full\n$");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void runsAProgramOnASimulator() {
    sandbox.write(
        "lab.exp",
        """
        load_generic_config sim
        set_board_info sim no-such-run
        proc lab_compile {source program args} {file copy $source $program}
        """);

    Sandbox.Result result = sandbox.dejagnu("check-board", "lab");

    assertThat(result.out())
        .containsPattern("compile a program +ok\n +run the program +FAILED\n")
        .contains("board lab: the simulator no-such-run was not found");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void namesABoardThatDoesNotExist() {
    Sandbox.Result result = sandbox.dejagnu("check-board", "nowhere");

    assertThat(result.err()).contains("nowhere");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void passesOnWhatRuntestSaysOfAMistake() {
    assertThat(sandbox.dejagnu("check-board", "unx").err()).contains("did you mean \"unix\"?");
    assertThat(sandbox.dejagnu("check-board", "unix", "--bogus").err()).contains("--bogus");
  }

  @Test
  void showsTextThatTheLocaleLacks() {
    sandbox.write("lab.exp", SHELL_BOARD + "set_board_info room Zürich");

    assertThat(sandbox.dejagnu("check-board", "lab").out()).containsPattern("room +Zürich\n");
  }
}
