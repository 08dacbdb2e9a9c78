package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.merge.DependenceException;
import org.jruntest.testing.ShardedRun;

/** Random suites whose scripts share things, judged by their serial runs. */
class SharedStatePropertiesTest {
  /** {@code @} stands for a name, and {@code #} for a number. */
  private static final List<String> STEPS =
      List.of(
          "set v@ #",
          "unset -nocomplain v@",
          "incr v@ #",
          "append v@ #",
          "show {set v@}",
          "if {[info exists v@]} {set w@ $v@}",
          "show {set w@}",
          "show {lsort [info globals {[vw][ab]}]}",
          "lappend l@ #",
          "show {set l@}",
          "set table(@) #",
          "array unset table @",
          "show {set table(@)}",
          "show {array get table}",
          "namespace eval space {variable @ #}",
          "show {set space::@}",
          "proc p@ {} {return #}",
          "catch {rename p@ {}}",
          "show p@",
          "setenv E@ #",
          "catch {unsetenv E@}",
          "unset -nocomplain env(E@)",
          "append env(E@) #",
          "incr env(E@)",
          "show {unset v@}",
          "show {unset table(@)}",
          "append table(@) #",
          "unset -nocomplain table",
          "show {array size table}",
          "show {lappend l@ #}",
          "show {dict incr d@ #}",
          "catch {namespace delete space}",
          "show {info procs p?}",
          "file mkdir folder@",
          "file delete -force folder@",
          "show {store folder@/# #}",
          "show {lsort [glob folder?/*]}",
          "show {file rename -force file@ file#}",
          "exec sh -c {echo # >> file@}",
          "show {file size file@}",
          "show {exec sh -c {echo $E@}}",
          "set_currtarget_info f@ #",
          "show {target_info f@}",
          "store file@ #",
          "exec sh -c {echo # > file@}",
          "file delete file@",
          "show {exec cat file@}",
          "show {file exists file@}",
          "show {lsort [glob file?]}",
          "after #0");

  private static final String LIBRARY =
      """
      proc show {script} {
        if {[catch {uplevel #0 $script} value]} {set value absent}
        pass "$script gives $value"
      }
      proc store {name text} {set out [open $name w]; puts $out $text; close $out}
      """;

  private static final String EXIT = "proc t_exit {} {show {list $va $la}; show {exec cat filea}}";

  private Path folder;

  @BeforeTry
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("jruntest");
  }

  @AfterTry
  void deleteFolder() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }

  @Provide
  Arbitrary<List<String>> suites() {
    Arbitrary<String> steps =
        Combinators.combine(
                Arbitraries.of(STEPS), Arbitraries.of("a", "b"), Arbitraries.of("1", "2", "3"))
            .as((step, name, number) -> step.replace("@", name).replace("#", number))
            .list()
            .ofMinSize(1)
            .ofMaxSize(4)
            .map(list -> String.join("; ", list));
    Arbitrary<String> loops =
        steps
            .list()
            .ofMinSize(4)
            .ofMaxSize(6)
            .map(
                files ->
                    "foreach file {{"
                        + String.join("} {", files)
                        + "}} {if {[runtest_file_p $runtests $file]} {eval $file}}");
    return Arbitraries.oneOf(steps, steps, steps, loops).list().ofMinSize(3).ofMaxSize(6);
  }

  private static InProcessRuntest suite(Path place, List<String> scripts) {
    InProcessRuntest suite =
        new InProcessRuntest(place)
            .write("testsuite/lib/t.exp", LIBRARY)
            .write("testsuite/config/default.exp", EXIT);
    for (int i = 0; i < scripts.size(); i++) {
      suite.write(
          "testsuite/t.a/" + i + ".exp",
          "if {[getenv BREAK] eq {" + i + "}} {exit 9}\n" + scripts.get(i));
    }
    return suite;
  }

  private List<String> serialResults(List<String> scripts) {
    InProcessRuntest suite = suite(folder.resolve("serial"), scripts);
    suite.run();
    return suite.results();
  }

  @Property(tries = 30, seed = "1", shrinking = ShrinkingMode.OFF)
  void aParallelRunGivesTheSerialResults(@ForAll("suites") List<String> scripts) {
    InProcessRuntest suite = suite(folder.resolve("parallel"), scripts);
    suite.run("-j3");
    assertThat(suite.results()).isEqualTo(serialResults(scripts));
  }

  @Property(tries = 30, seed = "2", shrinking = ShrinkingMode.OFF)
  void aResumedRunGivesTheSerialResults(@ForAll("suites") List<String> scripts) {
    InProcessRuntest suite = suite(folder.resolve("resumed"), scripts);
    suite.preparing(interp -> interp.globals().set("env", "BREAK", scripts.size() - 2)).run();
    suite.preparing(interp -> {}).run("--resume");
    assertThat(suite.results()).isEqualTo(serialResults(scripts));
  }

  @Property(tries = 30, seed = "3", shrinking = ShrinkingMode.OFF)
  void shardsGiveTheSerialResultsOrAreRefused(@ForAll("suites") List<String> scripts)
      throws IOException {
    try {
      assertThat(ShardedRun.results(folder, 2, place -> suite(place, scripts)))
          .isEqualTo(serialResults(scripts));
    } catch (DependenceException e) {
      assertThat(e).hasMessageContainingAll(" depends on ", ".exp");
    }
  }
}
