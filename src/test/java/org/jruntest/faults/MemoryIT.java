package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Scripts and tools that want more than there is, under a cap on the heap. */
class MemoryIT {
  private Sandbox sandbox;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    sandbox = Suites.empty(folder);
  }

  private Sandbox.Result runWithHeap(String size, String jobs) {
    sandbox.environment().put("JRUNTEST_JAVA_OPTS", "-Xms16m -Xmn8m -Xmx" + size);
    return sandbox.runtest("--tool", "t", jobs);
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void aScriptThatFillsTheHeapFailsAlone(String jobs) {
    List<String> greedy =
        List.of(
            "catch {string repeat abc 100000000}",
            "set text x; while 1 {append text $text}",
            "while 1 {lappend hoard [string repeat x 500000]}",
            "while 1 {set table([incr i]) [string repeat x 200]}",
            "eval [string repeat \"if 1 \\{\" 100000][string repeat \\} 100000]",
            "exec sh -c {echo $$ > flood; exec yes}");
    for (int i = 0; i < greedy.size(); i++) {
      sandbox.write("testsuite/t.a/a" + i + ".exp", greedy.get(i));
    }
    sandbox
        .write("site.exp", "namespace eval ::jruntest {set exclusive *}")
        .write("testsuite/t.a/b.exp", "pass [lindex [remote_exec build yes {} /dev/null] 0]")
        .write("testsuite/t.a/c.exp", "pass [string length [string repeat x 10000000]]");

    Sandbox.Result result = runWithHeap("64m", jobs);

    assertThat(sandbox.results("t.sum"))
        .hasSize(greedy.size() + 2)
        .endsWith("UNRESOLVED: 1", "PASS: 10000000");
    assertThat(result.err().lines().filter(line -> line.startsWith("ERROR: out of memory")))
        .hasSameSizeAs(greedy);
    assertThat(result.err()).contains("to make room: hoard", "program stopped: it wrote more than");
    Suites.assertEnds(sandbox, "flood");
  }

  @Test
  void aHundredMegabytesArriveWhole() {
    sandbox
        .write("tool", "#!/bin/sh\nhead -c 100000000 /dev/zero | tr '\\0' x; printf end\n")
        .write(
            "testsuite/t.a/a.exp",
            """
            proc measure {text} {pass "[string length $text] [string range $text end-3 end]"}
            measure [lindex [remote_exec build ./tool {} /dev/null] 1]
            measure [exec ./tool]
            """);

    runWithHeap("1g", "-j1");

    assertThat(sandbox.results("t.sum"))
        .containsExactly("PASS: 100000003 xend", "PASS: 100000003 xend");
  }
}
