package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Runs in the places that make a bad day: no terminal, no streams, no ptys, no room. */
@ParameterizedClass
@ValueSource(strings = {"-j1", "-j2"})
class SurroundingsIT {
  private final String runtest;
  private Sandbox sandbox;

  SurroundingsIT(String jobs) {
    runtest = "\"$0\" --tool t " + jobs;
  }

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    sandbox = Suites.empty(folder);
  }

  @Test
  void aDaemonWithoutStreamsOrAUserCompletes() {
    sandbox
        .write(
            "testsuite/t.a/a.exp",
            """
            spawn -pty
            set slave [open $spawn_out(slave,name) r+]
            close; wait; close $slave
            puts [string repeat x 200000]
            fail "stdin [gets stdin line]"
            """)
        .write("testsuite/t.a/b.exp", "pass [lindex [remote_exec build true] 0]");

    Suites.shell(
        sandbox, "unset USER HOME; { setsid -w " + runtest + " <&-; echo $? > status; } | true");

    assertThat(sandbox.results("t.sum")).containsExactly("FAIL: stdin -1", "PASS: 0");
    assertThat(sandbox.read("t.sum")).endsWith("# of unexpected failures\t1\n");
    assertThat(sandbox.read("status")).isEqualTo("1\n");
  }

  @Test
  void withoutPtysBatchToolsUsePipes() {
    String hidden = "unshare -rm sh -c 'mount -t tmpfs none /dev/pts && exec \"$@\"' sh ";
    assumeTrue(Suites.shell(sandbox, hidden + "true").status() == 0, "needs a mount namespace");
    sandbox
        .write("tool", "#!/bin/sh\necho out; echo err >&2; exit 3\n")
        .write("unit", "#!/bin/sh\nprintf '\\tPASSED: unit\\n'\n")
        .write(
            "testsuite/t.a/a.exp",
            """
            load_lib dejagnu.exp
            pass [expr {[remote_exec build ./tool] eq [list 1 "out\\r\\nerr\\r\\n"]}]
            host_execute ./unit
            """)
        .write("testsuite/t.a/b.exp", "spawn cat");

    Sandbox.Result result = Suites.shell(sandbox, hidden + runtest);

    assertThat(result.err())
        .containsOnlyOnce("WARNING")
        .contains("ERROR: couldn't get a pty from /dev/ptmx");
    assertThat(sandbox.results("t.sum"))
        .containsExactly(
            "PASS: 1",
            "PASS: unit",
            "UNRESOLVED: testcase './testsuite/t.a/b.exp' aborted due to Tcl error");
  }

  @Test
  void aDiskThatFillsUpIsNamed() {
    sandbox.write("testsuite/t.a/a.exp", "while 1 {catch {send_log [string repeat x 10000]}}");
    sandbox.runtest("--version");

    Sandbox.Result result = Suites.shell(sandbox, "ulimit -f 2000; exec " + runtest);

    assertThat(result.err()).containsPattern("runtest: cannot write .*/t.log: file too large\n$");
    assertThat(result.status()).isEqualTo(1);
  }

  @Test
  void markedFilesInOddPlacesGiveTheCleanResult() throws IOException {
    Map<String, String> files =
        Map.of(
            "site.exp", "set boards_dir [list $srcdir/boards]\nset greeting \\\n hello\n",
            "suite/boards/mine.exp", "load_generic_config unix\nset_board_info colour \\\n red\n",
            "suite/lib/t.exp", "proc check {} {pass \"$::greeting [target_info colour]\"}\n",
            "suite/config/default.exp", "# Nothing.\n",
            "suite/t.a/a.exp", "check\npass [lindex [remote_exec build true] 0]\n");
    for (Map.Entry<String, String> file : files.entrySet()) {
      String name = file.getKey();
      sandbox.write(name, "");
      Files.writeString(
          sandbox.path(name),
          "\uFEFF" + file.getValue().replace("\n", "\r\n"),
          name.startsWith("suite/lib") ? StandardCharsets.UTF_8 : StandardCharsets.UTF_16LE);
    }

    Sandbox.Result result =
        Suites.shell(
            sandbox,
            "odd=$(printf 'caf\\303\\251 au lait'); mkdir \"$odd\" && mv site.exp suite \"$odd\" && cd \"$odd\" && "
                + runtest
                + " --srcdir \"$PWD/suite\" --target_board mine; mv t.sum ..; cd ..; rm -r \"$odd\"");

    assertThat(result.err()).isEmpty();
    assertThat(sandbox.results("t.sum")).containsExactly("PASS: hello red", "PASS: 0");
    assertThat(sandbox.read("t.sum")).contains("caf\u00e9 au lait/suite/t.a/a.exp ...");
  }

  @Test
  void childrenLeaveNothingBehind() {
    sandbox
        .write(
            "stubborn",
            "#!/bin/sh\nsh -c 'trap \"\" INT HUP TERM; echo $$ > grandchild; exec sleep 600' &\nwait\n")
        .write(
            "testsuite/t.a/a.exp",
            """
            proc held {} {
              set children {}
              foreach task [glob /proc/self/task/*] {
                set file [open $task/children]; append children [read $file]; close $file
              }
              list [llength [glob /proc/self/fd/*]] [llength [glob /proc/self/task/*]] [llength $children]
            }
            proc start {times} {
              for {set i 0} {$i < $times} {incr i} {
                remote_exec build true; exec true; close [open |true]
                catch {spawn ./missing}; spawn true; expect eof; wait
              }
            }
            while {![file exists grandchild]} {set status [lindex [remote_exec build ./stubborn {} {} {} 1] 0]}
            pass "timed out with $status"
            start 1
            lassign [held] descriptors threads
            start 250
            lassign [held] laterDescriptors laterThreads children
            # The JVM and an idle worker may open or start a few things of their own.
            pass "leaks [expr {$laterDescriptors > $descriptors + 9 || $laterThreads > $threads + 9}] $children"
            """);

    Suites.shell(sandbox, runtest);

    assertThat(sandbox.results("t.sum"))
        .containsExactly("PASS: timed out with 1", "PASS: leaks 0 0");
    Suites.assertEnds(sandbox, "grandchild");
  }

  @Test
  void oddBytesStayInTheSummaryAndOutOfTheXml() throws Exception {
    sandbox.write("testsuite/t.a/a.exp", "fail [exec printf {a\\001\\033<&\\377\\205z}]");

    Suites.shell(sandbox, runtest + " --xml");

    assertThat(Files.readString(sandbox.path("t.sum"), StandardCharsets.ISO_8859_1))
        .contains("FAIL: a\001\033<&\377\205z\n");
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(sandbox.path("t.xml").toFile());
    assertThat(xml.getElementsByTagName("name").item(0).getTextContent())
        .startsWith("a")
        .contains("<&")
        .endsWith("z");
  }
}
