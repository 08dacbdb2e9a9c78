package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs programs with a real simulator, and with a real GDB and gdbserver. */
@Tag("interop")
class RealBoardsIT {
  private static final List<String> OUTCOMES =
      List.of(
          "PASS: passing hello",
          "FAIL: failing",
          "FAIL: aborting",
          "FAIL: crashing",
          "PASS: passing hello");

  private Sandbox sandbox;

  @BeforeEach
  void writeSuite(@TempDir Path folder) {
    sandbox =
        new Sandbox(folder)
            .write("site.exp", "lappend boards_dir [pwd]/boards\n")
            .write(
                "passing.c",
                "#include <unistd.h>\nint main (void) { return write (1, \"hello\\n\", 6) != 6; }\n")
            .write("failing.c", "int main (void) { return 3; }\n")
            .write("aborting.c", "#include <stdlib.h>\nint main (void) { abort (); }\n")
            .write("crashing.c", "int main (void) { return *(volatile int *) 0; }\n")
            .write(
                "cc.all/run.exp",
                """
                foreach name {passing failing aborting crashing passing} {
                    target_compile $name.c program executable {}
                    lassign [remote_load target ./program] outcome output
                    $outcome [concat $name [regexp -inline hello $output]]
                }
                """);
  }

  @Test
  void qemuRunsM68kPrograms() {
    sandbox.runtest("--tool", "cc", "--target_board", "m68k-sim");

    assertThat(sandbox.results("cc.sum")).isEqualTo(OUTCOMES);
  }

  @Test
  void gdbLoadsProgramsThroughGdbserver() {
    sandbox.write(
        "boards/debugged.exp",
        """
        load_generic_config gdb-comm
        set_board_info compiler gcc
        set_board_info ldflags -static
        set_board_info gdb_protocol remote
        set_board_info gdb_serial "| gdbserver --once - ./program"
        """);

    sandbox.runtest("--tool", "cc", "--target_board", "debugged");

    assertThat(sandbox.results("cc.sum")).isEqualTo(OUTCOMES);
  }
}
