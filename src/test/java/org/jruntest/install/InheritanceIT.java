package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tools get what the caller had, and nothing of the JVM. */
class InheritanceIT {
  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void makeSuite() {
    sandbox = new Sandbox(folder).withEmptySuite("t");
  }

  /** The results of a script, in a run that the shell's text comes before. */
  private List<String> results(String before, String script, String options) {
    sandbox.write("testsuite/t.all/a.exp", script);
    new Shell(sandbox)
        .output(before + " \"$PROJECT/runtest\" --tool t --srcdir testsuite " + options + " 2>err");
    assertThat(sandbox.read("err")).doesNotContain("Picked up");
    return sandbox.results("t.sum");
  }

  @ParameterizedTest
  @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"})
  void javaOptionsAreOnlyForTheTools(String name) {
    assertThat(
            results(
                name + "='-XX:+UseG1GC  -Da=$b'",
                "pass [exec env | grep -E {JAVA_.*OPTIONS|JRUNTEST}]",
                ""))
        .containsExactly("PASS: " + name + "=-XX:+UseG1GC  -Da=$b");
  }

  @Test
  void limitsUmaskAndCoreFilterAreTheCallers() {
    assertThat(
            results(
                "ulimit -Sn 500; umask 037; echo 0x11 >/proc/$$/coredump_filter;",
                "pass [join [exec sh -c {ulimit -Sn; umask; cat /proc/self/coredump_filter}]]",
                ""))
        .containsExactly("PASS: 500 0037 00000011");
  }

  @Test
  void theRunMayOpenMoreFilesThanItsTools() {
    String script =
        """
        for {set i 0} {$i < 150} {incr i} {
          open /dev/null
          set limits([exec sh -c {ulimit -Sn}]) 1
        }
        pass [array names limits]
        """;
    assertThat(results("ulimit -Sn 100;", script, "")).containsExactly("PASS: 100");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-v 1500000", "-d 1500000"})
  void runsWithinAMemoryLimit(String limit) {
    String script =
        """
        proc deep {n} {if {$n} {deep [expr {$n - 1}]}}
        deep 900
        pass "[exec sh -c {ulimit %s}] [info exists env(MALLOC_ARENA_MAX)]"
        """
            .formatted(limit.substring(0, 2));
    for (int i = 0; i < 8; i++) {
      sandbox.write("testsuite/t.all/copy" + i + ".exp", script);
    }
    assertThat(results("ulimit " + limit + ";", script, "-j 8"))
        .hasSize(9)
        .containsOnly("PASS: 1500000 0");
  }

  @Test
  void descriptorsAreTheCallersAlone() {
    String script = "pass [join [exec sh -c {ls /proc/$$/fd; true}]]";
    assertThat(results("exec 5</dev/urandom 8>own.jar;", script, ""))
        .containsExactly("PASS: 0 1 2 5 8");
  }

  @Test
  void onlyExecLeavesRarerSignalsIgnored() {
    String script =
        """
        set show {grep SigIgn /proc/self/status}
        pass [string range [exec {*}$show] end-6 end]
        spawn {*}$show
        expect -re {(\\w{7})\\r} {pass $expect_out(1,string)}
        """;
    assertThat(results("trap '' HUP INT PIPE XCPU XFSZ;", script, ""))
        .containsExactly("PASS: 1800000", "PASS: 0000000");
  }

  @Test
  void statusesSurviveACallerThatIgnoresItsChildren() {
    String caller = "bash -c 'trap \"\" CHLD; exec bash \"$@\"' bash";
    assertThat(results(caller, "catch {exec sh -c {exit 7}}; pass [lindex $errorCode 2]", ""))
        .containsExactly("PASS: 7");
  }

  @Test
  void anotherProcessorGetsOneSentence() {
    sandbox.environment().put("JRUNTEST_JAVA_OPTS", "-Dos.arch=mips64");
    Sandbox.Result result = sandbox.runtest("--tool", "t");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).hasLineCount(1).endsWith("this Java is for Linux on mips64.\n");
  }
}
