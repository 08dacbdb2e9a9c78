package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options for CI and the terminal, through the launcher. */
class CiIT {
  private static final String MANUAL = new Sandbox(Sandbox.HOME).read("docs/ci.md");

  private Sandbox sandbox;

  @BeforeEach
  void makeSuite(@TempDir Path folder) {
    sandbox =
        new Sandbox(folder)
            .withEmptySuite("calc")
            .write("testsuite/calc.a/divide.exp", "pass halves; fail {divide by zero}")
            .write("testsuite/calc.b/add.exp", "pass sums");
    sandbox
        .environment()
        .merge("PATH", folder + "/bin:" + Sandbox.HOME, (old, first) -> first + ":" + old);
  }

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  @Test
  void theManualsCommandsRun() {
    sandbox.write("known-failures.txt", matches("(?s)```text\n(# Known.*?)```", MANUAL).get(0));
    List<String> commands = matches("(?m)^ *(?:- |sh ')(runtest [^'\n]*)", MANUAL);
    assertThat(commands).hasSize(2);

    for (String command : commands) {
      Sandbox.Result result = sandbox.run("sh", "-c", command);
      assertThat(result.status()).as(command).isZero();
      assertThat(result.out()).contains("0 new, 1 known").doesNotContain("\033");
      assertThat(sandbox.read("junit.xml"))
          .contains("FAIL, which the baseline lists")
          .endsWith("</testsuites>\n");
    }
    assertThat(sandbox.read("events.jsonl")).startsWith("{\"event\":\"run_started\",\"schema\":1,");
  }

  @Test
  void aRunTimesOutIsMailedListedAndRerun() {
    sandbox
        .write("bin/mail", "#!/bin/sh\n{ echo \"$@\"; cat; } > mailed\n")
        .write("testsuite/calc.c/hang.exp", "while 1 {}");

    sandbox.runtest("--tool=calc", "--script-timeout=1", "--mail=team");
    assertThat(sandbox.read("mailed"))
        .startsWith("-s Dejagnu Summary Log team\n")
        .contains("aborted due to timeout");
    assertThat(sandbox.runtest("--tool=calc", "--list", "--rerun-failed").out())
        .isEqualTo("./testsuite/calc.a/divide.exp\n./testsuite/calc.c/hang.exp\n");
    assertThat(sandbox.runtest("--tool=calc", "--rerun-failed", "--max-failures=1").status())
        .isEqualTo(1);
    assertThat(sandbox.results("calc.sum")).containsExactly("PASS: halves", "FAIL: divide by zero");
  }

  @Test
  void aReportThatCannotBeWrittenIsNamed() {
    Sandbox.Result result = sandbox.runtest("--tool=calc", "--junit=missing/j.xml");

    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains("runtest: cannot write ", "missing/j.xml");
  }

  @Test
  void aTerminalGetsProgressColourAndACommandThatWorks() {
    sandbox
        .write("testsuite/calc.c/wait.exp", "while {![file exists seen]} {after 10}")
        .write(
            "watch.exp",
            """
            set timeout 60
            # In a session of its own, it does not know that a script has the terminal.
            spawn -noecho setsid -w runtest --tool calc "WORD=it's \\$x" {--target_board=unix{-a,-b}}
            expect -re {\\[2/6\\] 2 passed, 1 unexpected[^\\r]*wait.exp} {close [open seen w]}
            expect eof
            """)
        .environment()
        .put("TERM", "xterm");

    String shown = sandbox.dejagnu("expect", "watch.exp").out();

    assertThat(shown).contains("\033[1;31mFAIL\033[0m: divide by zero", "Unexpected results (2):");
    sandbox.run("sh", "-c", matches(" {6}(runtest .*)", shown).get(1));
    assertThat(sandbox.read("calc.sum"))
        .contains("Running target unix/-b")
        .doesNotContain("unix/-a", "sums", "\033");
    assertThat(sandbox.results("calc.sum")).contains("FAIL: divide by zero");
  }

  @Test
  void aRunThatAScriptSpawnsPrintsPlainLines() {
    sandbox
        .withEmptySuite("inner")
        .write("testsuite/inner.all/a.exp", "fail one\n")
        .write(
            "outer.exp", "set timeout 60; spawn sh -c {runtest --tool inner; true}; expect eof\n")
        .environment()
        .put("TERM", "xterm");

    assertThat(sandbox.dejagnu("expect", "outer.exp").out())
        .contains("\nFAIL: one\r\n")
        .doesNotContain("\033", "Unexpected results");
  }
}
