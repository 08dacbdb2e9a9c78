package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds the C files that ship with the project, with the system's gcc and g++. */
@Tag("interop")
class CSourcesIT {
  @TempDir Path folder;

  private List<String> resultsOf(Sandbox sandbox, String script) {
    sandbox.write("testsuite/c.test/c.exp", script).runtest("--tool", "c", "--srcdir", "testsuite");
    return sandbox.results("c.sum");
  }

  @Test
  void unitTestsReportThroughTheHeader() {
    Sandbox sandbox =
        new Sandbox(folder)
            .write(
                "plain.c",
                """
                #include <dejagnu.h>
                int main(void) {
                  note("starting"); pass("c %d", 1); fail("c 2"); xpass("c 3"); xfail("c 4");
                  untested("c 5"); unresolved("c 6"); totals();
                  return 0;
                }
                """)
            .write(
                "classy.cc",
                """
                #include <dejagnu.h>
                int main() { TestState state; state.pass("100%"); state.xfail(std::string("c++")); }
                """);

    List<String> results =
        resultsOf(
            sandbox,
            """
            load_lib dejagnu.exp
            set INCLUDES "-I$libdir/include -Wall -Wextra -pedantic -Werror"
            foreach {CC source} {gcc plain.c g++ classy.cc} {
                host_compile "$source -o $CC-made"
                host_execute $CC-made
            }
            """);

    assertThat(results)
        .containsExactly(
            "PASS: c 1",
            "FAIL: c 2",
            "XPASS: c 3",
            "XFAIL: c 4",
            "UNTESTED: c 5",
            "UNRESOLVED: c 6",
            "PASS: 100%",
            "XFAIL: c++");
    assertThat(sandbox.read("c.log")).contains("\t#passed:\t\t1", "\t#expected failures:\t\t1");
  }

  @Test
  void theWrapperReportsEveryWayToEnd() {
    Sandbox sandbox =
        new Sandbox(folder)
            .write("end.c", "#include <stdlib.h>\n#include <unistd.h>\nint main(void) { END; }\n");

    List<String> results =
        resultsOf(
            sandbox,
            """
            lassign [build_wrapper glue.o] glue flags
            foreach end {return(300) exit(0) _exit(-5) abort()} {
                target_compile end.c end executable [list additional_flags=-DEND=$end libs=$glue ldflags=$flags]
                pass [string trim [lindex [remote_exec host ./end] 1]]
            }
            """);

    assertThat(results)
        .containsExactly(
            "PASS: *** EXIT code 300",
            "PASS: *** EXIT code 0",
            "PASS: *** EXIT code -5",
            "PASS: *** EXIT code 4242");
  }

  @Test
  void theStubLoaderHandsOverToTheStub() {
    Sandbox sandbox =
        new Sandbox(folder)
            .write(
                "stub.c",
                """
                #include <stdio.h>
                void set_debug_traps(void) { puts("traps"); }
                void breakpoint(void) { puts("stop"); }
                """);

    sandbox.run("gcc", "stub.c", Sandbox.HOME.resolve("stub-loader.c").toString());

    assertThat(sandbox.run(sandbox.path("a.out").toString()).out()).isEqualTo("traps\nstop\n");
  }
}
