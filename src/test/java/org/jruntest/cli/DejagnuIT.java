package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DejagnuIT {

  private Sandbox sandbox;

  @BeforeEach
  void createSandbox(@TempDir Path folder) {
    sandbox = new Sandbox(folder);
  }

  /** A shell can pass bytes that this JVM's locale may not have. */
  private Sandbox.Result shell(String script) {
    return sandbox.run("sh", "-ec", script, Sandbox.DEJAGNU);
  }

  @Test
  void comparesCompressedFilesWithAccentsInTheirNames() {
    sandbox
        .write("a.sum", Sums.of("PASS: cc.dg/é.c", "FAIL: two"))
        .write("b.sum", Sums.of("FAIL: cc.dg/é.c", "PASS: two"));
    Sandbox.Result result =
        shell(
            """
            old=$(printf 'd\\303\\251j\\340.sum.gz')
            trap 'rm "$old"' EXIT
            gzip <a.sum >"$old"
            cat b.sum | "$0" compare "$old" /dev/stdin
            """);
    assertThat(result)
        .isEqualTo(
            new Sandbox.Result(
                1,
                """
            === cc, unix ===

            Results: 2 before, 2 now.

            Regressions (1):
              PASS -> FAIL: cc.dg/é.c

            Fixes (1):
              FAIL -> PASS: two (in cc.dg/a.exp)

            The new run is worse. Regressions: 1. Fixes: 1.
            """,
                ""));
  }

  @Test
  void compareSucceedsOnlyForAWholeRun() {
    sandbox
        .write("a.sum", Sums.of("FAIL: \"q\"\001"))
        .write("cut.sum", Sums.cutOff("PASS: \"q\"\001"));
    assertThat(sandbox.dejagnu("compare", "a.sum", "a.sum").status()).isZero();
    Sandbox.Result cut = sandbox.dejagnu("compare", "--format", "json", "a.sum", "cut.sum");
    assertThat(cut.status()).isEqualTo(2);
    assertThat(cut.err())
        .isEqualTo("dejagnu compare: cut.sum is cut off before its final totals\n");
    assertThat(cut.out())
        .contains(
            "\"version\" : 1",
            "\"verdict\" : \"incomplete\"",
            "\"fixes\" : 1",
            "\"name\" : \"\\\"q\\\"\\u0001\"");
  }

  @Test
  void namesTheCauseOfBadInput() {
    assertThat(sandbox.dejagnu("compare", "no.sum", "no.sum"))
        .isEqualTo(
            new Sandbox.Result(
                2, "", "dejagnu compare: cannot read no.sum: no such file or directory\n"));
    assertThat(sandbox.dejagnu("comprae").err())
        .startsWith("dejagnu: unknown command 'comprae'; did you mean 'compare'?\n");
    assertThat(sandbox.dejagnu("compare", "--allow-lost", "a", "b").err())
        .contains("did you mean '--allow-lost-passes'?");
    assertThat(shell("\"$0\" --version >/dev/full"))
        .isEqualTo(
            new Sandbox.Result(
                2, "", "dejagnu: cannot write standard output: no space left on device\n"));
  }

  @Test
  void anUnknownCommandHasNoHelpAndNoFarFetchedHint() {
    assertThat(sandbox.dejagnu("nosuch", "--help"))
        .isEqualTo(
            new Sandbox.Result(
                2, "", "dejagnu: unknown command 'nosuch'\nTry 'dejagnu --help'.\n"));
  }

  @Test
  void reportShowsTotalsAndWarningsWithoutScripts() {
    String sum = Sums.cutOff("Running target <b>", "PASS: </script>", "FAIL: two");
    sandbox.write("cc.sum", sum);
    assertThat(sandbox.dejagnu("report", "cc.sum", "-o", "r.html", "--title", "A & B").status())
        .isZero();
    assertThat(sandbox.read("r.html"))
        .contains("<h1>A &amp; B</h1>", "2 results, 1 unexpected", "&lt;b&gt;", "cc.sum is cut off")
        .doesNotContain("<b>", "http:", "https:");
    assertThat(sandbox.dejagnu("report", ".", "-o", "cc.sum").status()).isEqualTo(2);
    assertThat(sandbox.read("cc.sum")).isEqualTo(sum);
  }

  @Test
  void reportCardHasARowForEachToolAndPass() {
    sandbox
        .write("as.sum", Sums.of("PASS: a", "XPASS: b", "KPASS: c", "WARNING: w", "ERROR: e"))
        .write(
            "cc.sum",
            Sums.of(
                "Running pass `O0' ...",
                "FAIL: a",
                "Running pass `fast' ...",
                "KFAIL: a",
                "Running target sim",
                "Running pass `O0' ...",
                "UNTESTED: a"));
    String card =
        """
                    __________________________________________________
                   /    PASS   FAIL  ?PASS  ?FAIL  UNSUP  UNRES UNTEST
                   |--------------------------------------------------
        as         |       1      0      2      0      0      0      0 !E! !W!
        cc / O0    |       0      1      0      0      0      0      1
        cc / fast  |       0      0      0      1      0      0      0
                   |--------------------------------------------------
             O0    |       0      1      0      0      0      0      1
             fast  |       0      0      0      1      0      0      0
                   |--------------------------------------------------
                   |       1      1      2      1      0      0      1
                   \\__________________________________________________
        """;
    assertThat(sandbox.dejagnu("report", "card").out()).isEqualTo(card);
    assertThat(sandbox.dejagnu("report-card", "as.", "cc.log").out()).isEqualTo(card);
  }

  @Test
  void helpShowsTheUsageWhereNoPageIsInstalled() {
    assertThat(sandbox.dejagnu("help", "report", "card").out())
        .startsWith("Usage: dejagnu report-card");
  }

  @Test
  void initWritesASuiteThatPassesAndCanFail() {
    assertThat(sandbox.dejagnu("init", "g++").out())
        .endsWith("runtest --tool g++ --srcdir testsuite\n");
    assertThat(sandbox.runtest("--tool", "g++", "--srcdir", "testsuite").status()).isZero();
    assertThat(sandbox.results("g++.sum")).hasSize(4).allMatch(line -> line.startsWith("PASS"));

    sandbox.write("wrong", sandbox.read("testsuite/lib/g++-stand-in").replace("Hello", "Bye"));
    sandbox.runtest("--tool", "g++", "--tool_exec", "./wrong");
    assertThat(sandbox.results("g++.sum"))
        .contains("FAIL: greets its argument", "FAIL: answers a command");
  }

  @Test
  void initOverwritesNothing() {
    sandbox.write("testsuite/cc.test/batch.exp", "mine");
    assertThat(sandbox.dejagnu("init", "cc"))
        .isEqualTo(
            new Sandbox.Result(
                2,
                "",
                "dejagnu init: testsuite/cc.test/batch.exp exists, so nothing was written\n"));
    assertThat(sandbox.path("testsuite/lib")).doesNotExist();
    assertThat(sandbox.read("testsuite/cc.test/batch.exp")).isEqualTo("mine");
    assertThat(sandbox.dejagnu("init", "../cc").err()).contains("cannot name a tool");
  }
}
