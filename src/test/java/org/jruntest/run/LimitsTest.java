package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
  @TempDir Path folder;

  @Test
  void aTimeoutStopsLoopsAndWaitsAndEndsChildren() {
    String child = "sh -c {sleep 600 & echo $! >> " + folder + "/pids; wait}";
    List<String> hangs =
        List.of(
            "while 1 {catch {while 1 {}}}",
            "catch {exec " + child + "}",
            "spawn " + child + "; set timeout -1; expect never",
            "gets [open {|" + child + "}]",
            "exec " + child + " &; after 600000");
    InProcessRuntest runtest =
        new InProcessRuntest(folder).write("testsuite/t.z/last.exp", "pass last");
    for (int i = 0; i < hangs.size(); i++) {
      runtest.write("testsuite/t.a/" + i + ".exp", hangs.get(i) + "; pass unreached");
    }

    runtest.run("--script-timeout=1", "-j5");

    assertThat(runtest.results()).hasSize(6).endsWith("PASS: last");
    assertThat(runtest.results().subList(0, 5))
        .allMatch(line -> line.matches("UNRESOLVED: .* aborted due to timeout"));
    assertThat(runtest.read("pids").lines()).hasSize(4).noneMatch(LimitsTest::isRunning);
  }

  /** A process that has ended but has not been reaped has no command. */
  private static boolean isRunning(String pid) {
    return ProcessHandle.of(Long.parseLong(pid))
        .flatMap(process -> process.info().command())
        .isPresent();
  }

  @Test
  void aSerialRunStopsAtTheFailureThatReachesTheLimit() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .write("known", "FAIL: known")
            .write(
                "testsuite/t.a/a.exp",
                "fail known; fail one; xfail x; catch {fail two}; pass never");

    assertThat(runtest.run("--max-failures=2", "--baseline=known").status()).isEqualTo(1);
    assertThat(runtest.results())
        .containsExactly("FAIL: known", "FAIL: one", "XFAIL: x", "FAIL: two");
    assertThat(runtest.read("t.sum"))
        .contains("interrupted by --max-failures 2", "# of unexpected failures\t3");
  }

  @Test
  void aFailureOnAnyWorkerStopsThemAll() {
    InProcessRuntest runtest =
        new InProcessRuntest(folder)
            .write("site.exp", "set ::jruntest::independent scripts")
            .write("testsuite/t.a/a.exp", "after 600000")
            .write("testsuite/t.b/b.exp", "fail one; after 600000");

    assertThat(runtest.run("--max-failures=1", "-j2").status()).isEqualTo(1);
    assertThat(runtest.read("t.sum")).contains("FAIL: one", "# of unexpected failures\t1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--max-failures", "--script-timeout", "--jobs", "--retries"})
  void aBadLimitLeavesTheLastResults(String option) {
    InProcessRuntest runtest = new InProcessRuntest(folder).write("t.sum", "earlier");

    assertThat(runtest.run(option, "soon").err()).contains(option + " needs a whole number");
    assertThat(runtest.read("t.sum")).isEqualTo("earlier");
  }
}
