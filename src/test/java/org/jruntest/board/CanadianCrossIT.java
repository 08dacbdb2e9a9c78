package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tests run on one machine, the compiler on a second, and its programs on a third. */
class CanadianCrossIT {
  @Test
  void compilesOnTheHostBoardAndSimulatesThere(@TempDir Path folder) {
    Sandbox sandbox = new Sandbox(folder);
    sandbox
        .write("site.exp", "lappend boards_dir [pwd]/boards\n")
        .write(
            "far/cross-cc",
            "#!/bin/sh\nfor word; do case $word in *.c) source=$word;; esac; done\ncp $source a.out\n")
        .write("hello.c", "echo \"simulated in $(basename $PWD)\"\n")
        .write(
            "boards/farm.exp",
            """
            proc farm_exec {board program arguments input output} {
                local_exec [list sh -c "cd far; $program $arguments"] /dev/null $output $::timeout
            }
            proc farm_spawn {board command} {
                spawn sh -c "cd far; $command"
                set ::board_info($board,fileid) $spawn_id
            }
            proc farm_download {board file copy} {exec cp $file far/$copy; return $copy}
            proc farm_upload {board file copy} {exec cp far/$file $copy; return $copy}
            """)
        .write(
            "boards/toy.exp",
            """
            load_generic_config sim
            set_board_info compiler ./cross-cc
            set_board_info sim sh
            """)
        .write(
            "cc.all/hello.exp",
            """
            pass "three machines: [is3way], remote host: [isremote host]"
            target_compile hello.c hello executable {}
            lassign [remote_load target hello] outcome output
            $outcome [string trim $output]
            """);

    sandbox.runtest(
        "--tool",
        "cc",
        "--build",
        "x86_64-pc-linux-gnu",
        "--host",
        "aarch64-unknown-linux-gnu",
        "--target",
        "m68k-unknown-elf",
        "--host_board",
        "farm",
        "--target_board",
        "toy");

    assertThat(sandbox.results("cc.sum"))
        .containsExactly("PASS: three machines: 1, remote host: 1", "PASS: simulated in far");
  }
}
