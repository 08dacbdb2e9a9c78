package org.jruntest.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  private static final String SCRIPT = "testsuite/t.a/a.exp";

  private InProcessRuntest runtest;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    runtest = new InProcessRuntest(folder);
  }

  private static String ofScript(String text) {
    return text.substring(
        text.indexOf("a.exp ...\n") + "a.exp ...\n".length(), text.indexOf("\n\t\t=== t Summary"));
  }

  @Test
  void eachDestinationGetsItsOwnLines() {
    runtest.write(
        SCRIPT, "pass p; fail f; note n; puts $sum_file s; send_log l\\n; send_user u\\n");

    Sandbox.Result result = runtest.run();

    assertThat(ofScript(runtest.read("t.sum"))).isEqualTo("PASS: p\nFAIL: f\nNOTE: n\ns\n");
    assertThat(ofScript(runtest.read("t.log")))
        .startsWith("PASS: p\nFAIL: f\nNOTE: n\nl\nu\ntestcase ./" + SCRIPT + " completed in ");
    assertThat(ofScript(result.out())).isEqualTo("FAIL: f\nu\n");
    assertThat(result.err()).isEqualTo("NOTE: n\n");
  }

  @Test
  void theEventsHoldAllOfTheFiles() {
    runtest.write(SCRIPT, "pass p; puts $sum_file s; spawn echo dialogue; expect eof; wait").run();

    assertThat(runtest.text(Destination.SUMMARY)).isEqualTo(runtest.read("t.sum"));
    assertThat(runtest.text(Destination.LOG))
        .isEqualTo(runtest.read("t.log"))
        .contains("dialogue\r\n");
  }

  @Test
  void optionsShowMoreOnTheConsole() {
    runtest.write(SCRIPT, "pass p; spawn -noecho echo dialogue; expect eof; wait");

    assertThat(ofScript(runtest.run().out())).isEmpty();
    assertThat(ofScript(runtest.run("--all", "--log_dialog").out()))
        .isEqualTo("PASS: p\ndialogue\r\n");
  }

  @Test
  void aResultIsOnDiskBeforeTheNextCommand() {
    runtest
        .write(SCRIPT, "pass early; pass [exec grep -l early t.sum t.log t.xml | wc -l]")
        .run("-x");

    assertThat(runtest.results()).containsExactly("PASS: early", "PASS: 3");
  }

  @Test
  void aSuiteMaySwitchTheLogAwayAndBack() {
    runtest.write(
        SCRIPT,
        "log_file; log_file -a other.log; send_log away; log_file; log_file -a ./t.log; send_log back");

    runtest.run();

    assertThat(runtest.read("other.log")).isEqualTo("away");
    assertThat(runtest.read("t.log")).contains("Test run by tester", "back").doesNotContain("away");
  }

  @Test
  void aRunReplacesTheFilesInOutdir() {
    runtest.write("out/t.sum", "stale").write("out/t.log", "stale").run("--outdir", "out");

    assertThat(runtest.read("out/t.sum")).startsWith("Test run by tester on ");
    assertThat(runtest.read("out/t.log")).startsWith("Test run by tester on ");
  }

  @Test
  void xmlHoldsResultsWithTheirDialogueAndTheTotals() {
    runtest
        .write(SCRIPT, "set expect_out(buffer) \"a < b\\r\\nyes\\r\\n> \"; fail {x & y}")
        .run("--xml");

    assertThat(runtest.read("t.xml"))
        .startsWith("<?xml version=\"1.1\"?>\n<!DOCTYPE testsuite [\n")
        .endsWith(
            """
            ]>
            <testsuite>
              <test>
                <input>a &lt; b</input>
                <output>yes</output>
                <result>FAIL</result>
                <name>x &amp; y</name>
                <prms_id>0</prms_id>
              </test>
              <summary>
                <result>FAIL</result>
                <description># of unexpected failures</description>
                <total>1</total>
              </summary>
            </testsuite>
            """);
  }

  @Test
  void debugWritesThePatternsTried() {
    runtest.write(SCRIPT, "spawn echo dialogue; expect dia*; close; wait").run("--debug");

    assertThat(runtest.read("dbg.log")).contains("match glob pattern \"dia*\"? yes");
  }

  @Test
  void straceShowsCommands() {
    assertThat(runtest.write(SCRIPT, "set traced 1").run("--strace", "9").err())
        .contains("set traced 1");
  }

  @Test
  void mailGetsTheFinishedSummary() {
    runtest
        .write("bin/mail", "#!/bin/sh\n{ printf '<%s>' \"$@\"; cat; } > mailed\n")
        .write("site.exp", "set env(PATH) [pwd]/bin:$env(PATH)")
        .write(SCRIPT, "pass p")
        .run("--mail", "one two");

    assertThat(runtest.read("mailed"))
        .isEqualTo("<-s><Dejagnu Summary Log><one><two>" + runtest.read("t.sum"));
  }
}
