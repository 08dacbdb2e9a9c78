package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignalIT {
  private Sandbox sandbox;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    sandbox = Suites.empty(folder);
  }

  /** The script sends the signal twice, and then waits as it says. */
  @ParameterizedTest
  @CsvSource({
    "INT, 130, -j1, exec sleep 600",
    "HUP, 129, -j1, remote_exec build sleep 600",
    "TERM, 143, -j2, exec sleep 600",
    "HUP, 129, -j2, while 1 {catch {after 1}}"
  })
  void aSignalEndsTheChildrenAndMarksTheTotals(
      String signal, int status, String jobs, String waiting) {
    sandbox.write(
        "testsuite/t.a/a.exp",
        """
        spawn sh -c {trap "" INT HUP TERM; echo $$ > child; echo ready; exec sleep 600}
        expect -timeout 60 ready
        exec sh -c {echo $$ > background; exec sleep 600} &
        set pipe [open {|sh -c {sleep 600 & echo $! > piped; echo ready; wait}}]; gets $pipe
        while {![file exists background] || ![file size background]} {after 10}
        pass early
        exec sh -c "kill -%1$s [pid]; kill -%1$s [pid]" &
        %2$s
        pass late
        """
            .formatted(signal, waiting));

    Sandbox.Result result =
        Suites.shell(sandbox, "exec env --default-signal \"$0\" --tool t " + jobs);

    assertThat(result.status()).isEqualTo(status);
    assertThat(sandbox.read("t.sum"))
        .containsOnlyOnce("ERROR: the run was interrupted by SIG" + signal + "\n")
        .containsOnlyOnce("Summary")
        .endsWith("=== t Summary ===\n\n# of expected passes\t\t1\n");
    List.of("child", "background", "piped").forEach(file -> Suites.assertEnds(sandbox, file));
    assertThat(
            SummaryReader.read(
                    new UserFile(sandbox.path("t.sum").toString()), new SummaryListener() {})
                .defect())
        .contains("interrupted");
  }

  /** With two workers, the one that has ended b.exp is killed in c.exp while a.exp still runs. */
  @ParameterizedTest
  @CsvSource({"-j1, c", "-j2, a c"})
  void aKilledRunIsResumed(String jobs, String repeated) {
    sandbox
        .write("site.exp", "set ::jruntest::independent scripts")
        .write(
            "testsuite/t.a/a.exp",
            "puts {ran a}; pass a; if {[info exists env(BLOCK)]} {after 600000}")
        .write("testsuite/t.a/b.exp", "puts {ran b}; fail b")
        .write(
            "testsuite/t.a/c.exp",
"""
puts {ran c}; pass c
while {[catch {exec grep -q {PASS: a} $env(HOME)/t.sum}]} {after 20}
if {[info exists env(KILL)]} {exec kill -KILL [pid]}
pass d
""");
    sandbox.runtest("--tool", "t");
    String unbroken = sandbox.read("t.sum");

    String breaking = jobs.equals("-j1") ? "KILL=1" : "KILL=1 BLOCK=1";
    assertThat(Suites.shell(sandbox, breaking + " exec \"$0\" --tool t " + jobs).status())
        .isEqualTo(137);
    assertThat(sandbox.results("t.sum")).startsWith("PASS: a");
    Sandbox.Result resumed = sandbox.runtest("--tool", "t", "--resume", jobs);

    assertThat(
            resumed
                .out()
                .lines()
                .filter(line -> line.startsWith("ran "))
                .map(line -> line.substring(4)))
        .containsExactly(repeated.split(" "));
    assertThat(sandbox.read("t.sum").lines().skip(1))
        .containsExactlyElementsOf(unbroken.lines().skip(1).toList());
    assertThat(resumed.status()).isEqualTo(1);
  }
}
