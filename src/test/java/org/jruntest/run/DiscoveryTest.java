package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscoveryTest {
  /** Each script's result is its path without the suffix, and any arguments in brackets. */
  private static final String SCRIPT =
      """
      lassign $runtests name arguments
      pass $subdir/[file rootname $name][expr {$arguments eq "" ? "" : "($arguments)"}]
      """;

  private InProcessRuntest runtest;

  @BeforeEach
  void writeSuite(@TempDir Path folder) {
    runtest = new InProcessRuntest(folder);
    for (String name : "t.b/a t.a/z t.a/B t.a/m/a t.a/lib/l t.b/t.in/i other/o".split(" ")) {
      runtest.write("testsuite/" + name + ".exp", SCRIPT);
    }
  }

  private String scriptsRun() {
    return String.join(" ", runtest.results()).replace("PASS: ", "");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --status                  | t.a/B t.a/m/a t.a/z t.b/a t.b/t.in/i
          a.exp                     | t.a/m/a t.b/a
          z.exp=x*.c a.exp          | t.a/m/a t.a/z(x*.c) t.b/a
          t.a/m/a.exp               | t.a/m/a
          t.b/*.exp z.exp           | t.b/a
          other/o.exp               | other/o
          testsuite/t.b/a.exp=x     | t.b/a(x)
          none.exp                  | ''
          --ignore a.exp            | t.a/B t.a/z t.b/t.in/i
          --ignore a.exp t.b/a.exp  | ''
          --directory t.b           | t.b/a t.b/t.in/i
          --directory .b            | ''
          --directory *.b a.exp     | t.b/a
          """)
  void theCommandLineChoosesScripts(String arguments, String scripts) {
    runtest.run(("--srcdir testsuite " + arguments).split(" "));

    assertThat(scriptsRun()).isEqualTo(scripts);
  }

  @ParameterizedTest
  @CsvSource({"ignoredirs, t.a/B t.a/m/a t.a/z", "dir_to_run, t.b/a t.b/t.in/i"})
  void theConfigurationChoosesDirectories(String variable, String scripts) {
    runtest.write("site.exp", "set srcdir testsuite; set " + variable + " .b").run();

    assertThat(scriptsRun()).isEqualTo(scripts);
  }

  @Test
  void subdirIsRelativeToSrcdir() {
    runtest.run("z.exp");

    assertThat(scriptsRun()).isEqualTo("testsuite/t.a/z");
  }

  @Test
  void withoutDirectoriesForTheToolEveryScriptRuns() {
    Sandbox.Result result = runtest.run("--srcdir", "testsuite/other");

    assertThat(result.err()).contains("could not find testsuite; trying testsuite/other.");
    assertThat(scriptsRun()).isEqualTo("/o");
  }

  @Test
  void aSuiteMayHaveAnyNameAndSpaces() {
    runtest
        .write("my checks/lib/t.exp", "load_lib helper.exp")
        .write("my checks/lib/helper.exp", "set word helped")
        .write("my checks/t.a/a.exp", "pass $word")
        .run("--srcdir", "my checks");

    assertThat(scriptsRun()).isEqualTo("helped");
  }
}
