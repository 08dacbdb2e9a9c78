package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the manual's examples as they are printed, on small suites in place of GCC's and GDB's. */
class ExamplesIT {
  private static final Page README = new Page("README.md");
  private static final Page RUNNING = new Page("docs/running.md");
  private static final Page BOARDS = new Page("docs/boards.md");
  private static final Page PARALLEL = new Page("docs/parallel.md");
  private static final Page SHARDS = new Page("docs/shards.md");
  private static final Page COMPILERS = new Page("docs/compiler-tests.md");
  private static final Page EXPECT = new Page("docs/expect.md");

  /** Does what Automake's rule for {@code check} does. */
  private static final String MAKE =
      """
      #!/bin/sh
      shift; export "$@"
      exec ${RUNTEST:-runtest} --tool gcc $RUNTESTFLAGS
      """;

  /** Runs the tasks of {@code --wait --array=1-4 --wrap COMMAND} in turn. */
  private static final String SBATCH =
      """
      #!/bin/sh
      export SLURM_ARRAY_TASK_COUNT=4 SLURM_ARRAY_TASK_MIN=1 SLURM_ARRAY_TASK_MAX=4
      for id in 1 2 3 4; do SLURM_ARRAY_TASK_ID=$id sh -c "$4" || exit; done
      """;

  private Sandbox sandbox;

  @BeforeEach
  void writeSuites(@TempDir Path folder) {
    sandbox = new Sandbox(folder);
    sandbox
        .environment()
        .put("PATH", folder + "/bin:" + Sandbox.HOME + ":" + System.getenv("PATH"));
    sandbox
        .write("bin/make", MAKE)
        .write("bin/sbatch", SBATCH)
        .write(
            "site.exp", "set srcdir {" + folder + "/suite}\nlappend boards_dir {" + folder + "}\n")
        .write("suite/config/default.exp", "")
        .write("suite/lib/gcc.exp", "")
        .write("suite/lib/gdb.exp", "")
        .write("suite/lib/mycc.exp", "")
        .write(
            "suite/gcc.dg/dg.exp",
            "foreach file {Wall1.c other.c} {if {[runtest_file_p $runtests $file]} {pass $file}}")
        .write("suite/gcc.dg/execute.exp", "pass [target_info name]")
        .write("suite/gcc.dg/foo.exp", "pass foo")
        .write("suite/gdb.base/break1.exp", "pass break")
        .write("suite/gdb.base/step.exp", "pass step");
  }

  @Test
  void theReadmeStartsWithTheCalculator() throws IOException {
    Files.createSymbolicLink(sandbox.path("runtest"), Sandbox.HOME.resolve("runtest"));
    Files.createSymbolicLink(sandbox.path("testsuite"), Sandbox.HOME.resolve("testsuite"));
    Files.delete(sandbox.path("site.exp"));

    String printed = output(command(README, "--tool calc"));

    assertThat(printed).contains(README.example("", "# of"));
    Files.delete(sandbox.path("runtest"));
    Files.delete(sandbox.path("testsuite"));
  }

  @Test
  void theReadmeTour() {
    String make = command(README, "make check").replace("/path/to/jruntest", Sandbox.HOME + "");
    assertEverythingPasses(make);
    sandbox.write("old/gcc.sum", sandbox.read("gcc.sum"));
    assertThat(passes(command(README, "m68k-sim"))).containsExactly("m68k-sim");

    sandbox.write("suite/gcc.dg/foo.exp", "fail foo").write("known-failures.txt", "FAIL: foo\n");
    output(command(README, "--junit"));
    assertThat(sandbox.read("gcc.xml")).contains("<testcase", "Wall1.c");

    Sandbox.Result comparison = sandbox.run("sh", "-c", command(README, "dejagnu compare"));
    assertThat(comparison.out()).contains("foo").doesNotContain("Wall1.c");
    assertThat(comparison.status()).isOne();
    output(command(README, "dejagnu report"));
    assertThat(sandbox.read("report.html")).contains("foo");
    output(command(README, "dejagnu init"));
    assertThat(sandbox.path("testsuite/lib/mytool.exp")).exists();
  }

  @Test
  void choosingScripts() {
    assertEverythingPasses(command(RUNNING, "every script"));
    assertThat(passes(command(RUNNING, "Wall*.c"))).containsExactly("Wall1.c", "unix");
    assertThat(passes(command(RUNNING, "-m32"))).contains("unix/-m32", "unix/-m64").hasSize(8);
    assertThat(output(command(RUNNING, "make check")))
        .containsOnlyOnce("PASS: ")
        .contains("PASS: foo");
    output(command(RUNNING, "--tool gdb"));
    assertThat(sandbox.results("gdb.sum")).containsExactly("PASS: break");
  }

  @Test
  void severalPasses() {
    configure(RUNNING.example("tcl", "MULTIPASS"));
    sandbox.write("suite/gcc.dg/foo.exp", "pass $CFLAGS");

    assertThat(passes("runtest --tool gcc foo.exp")).containsExactly("fast: -O2", "small: -Os");
  }

  @Test
  void choosingBoards() {
    String board = "load_generic_config unix\nset_board_info hostname 127.0.0.1\n";
    sandbox.write("farm.exp", board).write("pi.exp", board);
    sandbox.write("suite/gcc.dg/foo.exp", "pass \"host [host_info name]\"");

    assertThat(passes(command(BOARDS, "m68k-sim"))).contains("m68k-sim");
    assertThat(passes(command(BOARDS, "-m32"))).contains("unix/-m32", "unix/-m64");
    assertThat(passes(command(BOARDS, "--host_board"))).contains("pi", "host farm");
  }

  @Test
  void aBoardFile() {
    sandbox
        .write("lab.exp", BOARDS.example("tcl", "load_generic_config"))
        .write("bin/m68k-linux-gnu-gcc", "#!/bin/sh\necho \"$*\" >program\n")
        .write("bin/qemu-m68k", "#!/bin/sh\ncat \"$1\"\n")
        .write(
            "suite/gcc.dg/foo.exp",
            "target_compile a.c program executable {}; pass [join [join [remote_load target program]]]");

    assertThat(passes("runtest --tool gcc --target_board lab foo.exp"))
        .containsExactly("pass a.c -static -lm -o program");
  }

  @Test
  void workersAndShards() {
    assertEverythingPasses(SHARDS.example("sh", "sbatch"));
    assertEverythingPasses(command(PARALLEL, "eight workers"));
    assertThat(passes(command(SHARDS, "--shard 2/4"))).hasSizeLessThan(4);
    assertEverythingPasses(command(SHARDS, "as one run"));
    assertThat(output(command(PARALLEL, "--profile"))).containsIgnoringCase("slowest");
  }

  @Test
  void settingsForWorkers() {
    configure(PARALLEL.example("tcl", "::jruntest::jobs"));
    sandbox.write(
        "suite/gcc.dg/libs.exp",
        "foreach file {a b c d} {if {[runtest_file_p $runtests $file]} {pass [incr built]}}");

    assertThat(passes("runtest --tool gcc libs.exp")).containsExactly("1", "2", "3", "4");
    assertThat(sandbox.path("gcc.timings")).as("what only a parallel run writes").exists();
  }

  @Test
  @Tag("interop")
  void gnuParallel() {
    assertEverythingPasses(SHARDS.example("sh", "| parallel"));
  }

  @Test
  @Tag("interop")
  void aCompilerTestAndAUnitTest() {
    configure("set CC_FOR_TARGET gcc");
    sandbox
        .write("suite/mycc.dg/f.c", COMPILERS.example("c", "dg-do"))
        .write("suite/mycc.dg/dg.exp", COMPILERS.example("tcl", "dg-runtest"))
        .write("suite/mycc.unit/add.c", COMPILERS.example("c", "dejagnu.h"))
        .write("suite/mycc.unit/unit.exp", COMPILERS.example("tcl", "host_execute"));

    sandbox.runtest("--tool", "mycc");

    assertThat(sandbox.results("mycc.sum"))
        .as(sandbox.read("mycc.log"))
        .containsExactly(
            "PASS: mycc.dg/f.c  (test for warnings, line 3)",
            "PASS: mycc.dg/f.c (test for excess errors)",
            "PASS: adding 1");
  }

  @Test
  void flakyTests() {
    Page page = new Page("docs/flaky-tests.md");
    sandbox
        .write("suite/lib/calc.exp", "")
        .write(
            "suite/calc.test/calc.exp",
            """
   if {[exec sh -c {echo >>turns; wc -l <turns}] % 3 == 1} {
     fail "prompt appears in time (timeout)"
   } else {
     pass "prompt appears in time"; pass "quits cleanly"
   }
   """);
    Sandbox.Result repeated = sandbox.run("sh", "-c", command(page, "--repeat"));
    assertThat(repeated.out()).endsWith(page.example("text", "Tests that varied"));
    assertThat(repeated.status()).isOne();
    assertThat(sandbox.read("flaky.txt")).isEqualTo(page.example("text", "flaky |"));
    assertThat(output(command(page, "--baseline"))).contains("0 new, 1 known");
    assertThat(output("rm turns; " + command(page, "--retries")))
        .contains(page.example("text", "on attempt"));
  }

  @Test
  void expectScripts() {
    sandbox.write("login.exp", "puts $argv").write("script.exp", "puts [expr {6 * 7}]\n");

    assertThat(output(command(EXPECT, "login.exp"))).isEqualTo("myhost\n");
    assertThat(output(command(EXPECT, "spawn date"))).matches("spawn date\r\n.*\\d{4}\r\n");
    assertThat(output(command(EXPECT, "< script.exp"))).isEqualTo("42\n");
  }

  /** The only line of the page's shell examples that contains the words. */
  private static String command(Page page, String words) {
    List<String> lines =
        page.example("sh", words).lines().filter(line -> line.contains(words)).toList();
    assertThat(lines).hasSize(1);
    return lines.get(0);
  }

  private void configure(String settings) {
    sandbox.write("site.exp", sandbox.read("site.exp") + settings);
  }

  /** What a script prints, which must succeed. */
  private String output(String script) {
    Sandbox.Result result = sandbox.run("sh", "-ec", script);
    assertThat(result.status()).as("%s%n%s%s", script, result.out(), result.err()).isZero();
    return result.out();
  }

  /** The names of the tests in the {@code gcc.sum} that the script writes. */
  private List<String> passes(String script) {
    output("rm -f gcc.sum; " + script);
    return sandbox.results("gcc.sum").stream().map(line -> line.replace("PASS: ", "")).toList();
  }

  private void assertEverythingPasses(String script) {
    assertThat(passes(script)).containsExactly("Wall1.c", "other.c", "unix", "foo");
  }
}
