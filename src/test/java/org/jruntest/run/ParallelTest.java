package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Meeting;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parallel runs, judged by the serial run of the same suite. */
class ParallelTest {

  private static final String PICKING =
      """
      pass before
      foreach file {a b c d e f g h} {
          if {![runtest_file_p $runtests $file]} continue
          after 5
          set out [open same-name w]; puts -nonewline $out $file; close $out
          after 5
          if {[exec cat same-name] eq $file && $file ne "d"} {pass "$file in [pwd]"} else {fail $file}
          verbose -log "log of $file"
      }
      xfail after
      """;

  @TempDir Path parent;
  private Path folder;
  private InProcessRuntest suite;

  @BeforeEach
  void makeSuite() throws IOException {
    folder = Files.createDirectory(parent.resolve("build"));
    suite =
        new InProcessRuntest(folder)
            .write(
                "testsuite/lib/t.exp",
                "set meeting " + parent + "/company\n" + Meeting.procedure(parent));
  }

  private String steady(String file) {
    return Sums.withoutTimes(suite.read(file));
  }

  private void assertSameAsSerial(String... arguments) {
    Sandbox.Result serial = suite.run(arguments);
    String summary = steady("t.sum");
    String log = steady("t.log");
    Sandbox.Result parallel =
        suite.run(Stream.concat(Stream.of("-j3"), Stream.of(arguments)).toArray(String[]::new));
    assertThat(steady("t.sum")).isEqualTo(summary);
    assertThat(steady("t.log")).isEqualTo(log);
    assertThat(parallel.status()).isEqualTo(serial.status());
    assertThat(parent.toFile().list()).noneMatch(name -> name.startsWith(".jruntest"));
  }

  @Test
  void variantsPassesScriptsAndFilesKeepTheirOrder() {
    suite
        .write("testsuite/t.a/slow.exp", "after 100; pass \"slow $FLAVOUR\"")
        .write("testsuite/t.b/files.exp", PICKING)
        .write("testsuite/t.c/broken.exp", "pass early; error oops")
        .write("site.exp", "set MULTIPASS {{one FLAVOUR=x} {two FLAVOUR=y}}");
    assertSameAsSerial("--target_board=unix{-a,-b}");
    assertThat(suite.results()).hasSize(4 * 13);
  }

  @Test
  void aSuiteThatDividesItsOwnDirectoryRunsInTheRealOne() {
    String script =
        """
        if {![meet here]} {fail alone}
        set output [make_gdb_parallel_path outputs/[file tail [info script]]]
        file mkdir $output
        pass "relative [file exists ./outputs/[file tail [info script]]]"
        pass "below [string match [pwd]/* $output]"
        """;
    suite
        .write("site.exp", "set objdir [pwd]")
        .write(
            "testsuite/lib/t.exp",
            suite.read("testsuite/lib/t.exp")
                + "proc make_gdb_parallel_path {name} {file join $::objdir $name}")
        .write("testsuite/t.a/one.exp", script)
        .write("testsuite/t.a/two.exp", script)
        .run("-j3");
    assertThat(suite.results())
        .containsExactly("PASS: relative 1", "PASS: below 1", "PASS: relative 1", "PASS: below 1");
  }

  @Test
  void anErrorInAFileEndsTheScriptThere() {
    suite
        .write(
            "testsuite/t.a/files.exp",
            PICKING.replace(
                "after 5\n    set", "if {$file eq {c}} {after 100; error oops}\n    set"))
        .write("testsuite/t.b/next.exp", "pass next");
    assertSameAsSerial();
    assertThat(suite.results()).noneMatch(line -> line.contains("e in")).contains("PASS: next");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 7", "log_and_exit"})
  void aScriptCanEndTheRun(String ending) {
    suite
        .write("testsuite/t.a/first.exp", "after 100; fail first")
        .write("testsuite/t.b/ends.exp", "pass last; " + ending)
        .write("testsuite/t.c/never.exp", "pass never");
    assertSameAsSerial();
    assertThat(suite.results()).containsExactly("FAIL: first", "PASS: last");
  }

  @Test
  void anUnknownBoardEndsTheRun() {
    suite.write("testsuite/t.a/one.exp", "pass one");
    assertSameAsSerial("--target_board=unix nowhere unix/-x");
  }

  @Test
  void filesOfOneScriptRunAtOnce() {
    suite.write(
        "testsuite/t.a/files.exp",
        "foreach f {a b} {if {[runtest_file_p $runtests $f]} {pass \"$f [meet here $f]\"}}");
    suite.run("--jobs", "2");
    assertThat(suite.results()).containsExactly("PASS: a 1", "PASS: b 1");
  }

  @Test
  void gccMarksWhatMayBeSplit() {
    suite
        .write(
            "testsuite/lib/t.exp",
            "set meeting "
                + parent
                + "/company\n"
                + Meeting.procedure(parent)
                + """
        proc gcc_parallel_test_run_p {testcase} {return 1}
        proc gcc_parallel_test_enable {val} {}
        """)
        .write(
            "testsuite/t.a/blocks.exp",
            """
        foreach block {x y} {
            if {![gcc_parallel_test_run_p $block]} continue
            gcc_parallel_test_enable 0
            foreach inner {1 2} {if {[runtest_file_p $runtests $inner]} {pass "$block$inner [meet here $block]"}}
            gcc_parallel_test_enable 1
        }
        """);
    suite.run("-j2");
    assertThat(suite.results())
        .containsExactly("PASS: x1 1", "PASS: x2 1", "PASS: y1 1", "PASS: y2 1");
  }

  @Test
  void stepsThatBuildOnEachOtherStayTogether() {
    suite
        .write(
            "testsuite/lib/t.exp",
            """
        proc steps {list} {
            foreach item $list {
                lassign $item name script
                if {[runtest_file_p $::runtests $name]} {after 20; pass "$name [eval $script]"}
            }
        }
        """)
        .write(
            "testsuite/t.a/link.exp",
            "steps {{make {set ::made 1}} {use {set ::made}} {again {set ::made}}}");
    assertSameAsSerial();
  }

  @Test
  void scratchDirectoriesSeeTheTreeAndLeaveTheirFiles() throws IOException {
    Files.writeString(parent.resolve("beside"), "found");
    String script =
        "meet here; set f [open $tmpdir/%s w]; close $f; pass \"[exec cat ../beside input] in $objdir\"";
    suite
        .write("input", " too")
        .write("site.exp", "set tmpdir " + folder)
        .write("testsuite/t.a/a.exp", script.formatted("of-a"))
        .write("testsuite/t.a/b.exp", script.formatted("of-b"));
    suite.run("-j2");
    assertThat(suite.results()).hasSize(2).containsOnly("PASS: found too in " + folder);
    assertThat(folder.toFile().list()).contains("of-a", "of-b");
  }

  @ParameterizedTest
  @CsvSource({"., testsuite/t.a", "testsuite, t.a"})
  void subdirIsTheSerialOneWhenTheSourcesAreInTheDirectory(String start, String subdir) {
    List.of("a", "b")
        .forEach(name -> suite.write("testsuite/t.a/" + name + ".exp", "meet here; pass $subdir"));
    suite.preparing(interp -> interp.call("cd", start)).run("-j2", "--outdir", folder.toString());
    assertThat(suite.results()).hasSize(2).containsOnly("PASS: " + subdir);
  }

  private void writeScriptsThatNoticeCompany() {
    suite.write("testsuite/config/default.exp", "set ::jruntest::independent scripts");
    for (String name : List.of("a", "b", "c")) {
      suite.write(
          "testsuite/t.a/" + name + ".exp",
          """
          file mkdir $meeting/[pid]; after 100
          pass "[file tail [info script]] [llength [glob $meeting/*]]"
          file delete $meeting/[pid]
          """);
    }
  }

  @Test
  void anExclusiveScriptRunsAlone() {
    writeScriptsThatNoticeCompany();
    suite.write("site.exp", "set ::jruntest::exclusive {b.exp}").run("-j3");
    assertThat(suite.results()).hasSize(3).contains("PASS: b.exp 1");
  }

  @Test
  void aBoardWithOneConsoleTakesOneWorker() {
    writeScriptsThatNoticeCompany();
    suite
        .write("site.exp", "lappend boards_dir " + folder)
        .write("single.exp", "load_generic_config unix\nset_board_info serial /dev/jruntest-test");
    suite.run("-j3", "--target_board=single{-a,-b}");
    assertThat(suite.results()).hasSize(6).allMatch(line -> line.endsWith(" 1"));
  }

  @Test
  void eachWorkerGetsAMemberOfThePool() {
    suite
        .write("site.exp", "lappend boards_dir " + folder)
        .write("farm.exp", "load_generic_config unix\nset_board_info pool {test-left test-right}")
        .write("test-left.exp", "set_board_info side left")
        .write("test-right.exp", "set_board_info side right");
    List.of("a", "b")
        .forEach(
            name ->
                suite.write(
                    "testsuite/t.a/" + name + ".exp",
                    "pass \"[meet here] [board_info target side]\""));
    suite.run("-j3", "--target_board=farm");
    assertThat(suite.results()).containsExactlyInAnyOrder("PASS: 1 left", "PASS: 1 right");
  }

  @Test
  void theLongestScriptOfLastTimeStartsFirst() {
    suite.write("site.exp", "set ::jruntest::independent scripts");
    for (String name : List.of("a", "b", "c")) {
      suite.write(
          "testsuite/t.a/" + name + ".exp", "pass \"" + name + " [incr ::order]\"; meet here");
    }
    suite
        .write(
            "t.timings",
            "jruntest timings, format 1\n1\t./testsuite/t.a/a.exp\n50\t./testsuite/t.a/b.exp\n90\t./testsuite/t.a/c.exp\n")
        .run("-j2");
    assertThat(suite.results()).containsExactly("PASS: a 2", "PASS: b 1", "PASS: c 1");
    assertThat(suite.read("t.timings").lines()).hasSize(4).startsWith("jruntest timings, format 2");
  }

  @Test
  void muchWaitingOutputArrivesWhole() {
    suite
        .write("testsuite/t.a/a.exp", "meet done; pass a")
        .write(
            "testsuite/t.a/b.exp",
            "for {set i 0} {$i < 100} {incr i} {send_log \"$i [string repeat x 100000]\\n\"}; meet done; pass b");
    suite.run("-j2");
    assertThat(
            suite
                .read("t.log")
                .lines()
                .filter(line -> line.endsWith("xxx"))
                .map(line -> Integer.parseInt(line.split(" ")[0])))
        .containsExactlyElementsOf(IntStream.range(0, 100).boxed().toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"--jobs=many", "--jobs=-1", "--shard=3/2", "--shard=0/2", "--shard=half"})
  void aBadValueIsNamed(String option) {
    Sandbox.Result result = suite.run(option);
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.err()).contains(option.split("="));
  }

  @Test
  void theProfileNamesScriptsTestsAndShares() {
    suite.write("testsuite/t.a/a.exp", "pass quick; after 200; pass slow");
    for (String jobs : List.of("-j1", "-j2")) {
      assertThat(suite.run("--profile", jobs).out())
          .containsPattern("Slowest scripts:\n.* s  ./testsuite/t.a/a.exp\n")
          .containsPattern("Slowest tests:\n.* s  slow\n.* s  quick\n")
          .contains("in the harness", "in the tools");
    }
  }
}
