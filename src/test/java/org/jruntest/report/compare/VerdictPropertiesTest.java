package org.jruntest.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.file.UserFile;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Changes one result of a random run, and asks both {@code compare} and {@code --baseline}. */
class VerdictPropertiesTest {
  private static final List<String> SCRIPTS = List.of("t.a/a.exp", "t.a/b.exp", "t.b/a.exp");
  private static final List<String> NAMES = List.of("x", "y", "x (timeout)", "x (line 2)");
  private static final List<String> COMMANDS =
      List.of(
          "pass",
          "pass",
          "pass",
          "fail",
          "xfail",
          "xpass",
          "unresolved",
          "untested",
          "unsupported");

  @TempDir Path folder;

  static IntStream seeds() {
    return IntStream.range(0, 25);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void losingAPassOrGainingAFailureIsWorseAndGainingAPassIsNot(int seed) {
    Random random = new Random(seed);
    InProcessRuntest runtest = new InProcessRuntest(folder);
    Map<String, List<String>> suite = new HashMap<>();
    for (String script : SCRIPTS) {
      List<String> lines = new ArrayList<>(List.of(result("pass", random)));
      random
          .ints(random.nextInt(6), 0, COMMANDS.size())
          .forEach(i -> lines.add(result(COMMANDS.get(i), random)));
      Collections.shuffle(lines, random);
      lines.add(random.nextInt(3) == 0 ? "error boom" : "");
      suite.put(script, lines);
      runtest.write("testsuite/" + script, String.join("\n", lines));
    }
    runtest.run();
    runtest.write("old.sum", runtest.read("t.sum"));

    String script = SCRIPTS.get(random.nextInt(SCRIPTS.size()));
    List<String> lines = suite.get(script);
    List<String> dropped = new ArrayList<>(lines);
    dropped.remove(
        lines.stream().filter(line -> line.startsWith("pass")).findFirst().orElseThrow());
    assertVerdict(runtest, script, dropped, true);
    assertVerdict(
        runtest, script, with(lines, random.nextBoolean() ? "fail" : "unresolved", random), true);
    assertVerdict(runtest, script, with(lines, "pass", random), false);
    assertVerdict(runtest, "t.z/a.exp", List.of(result("pass", random)), false);
  }

  private static String result(String command, Random random) {
    return command + " {" + NAMES.get(random.nextInt(NAMES.size())) + "}";
  }

  private static List<String> with(List<String> lines, String command, Random random) {
    List<String> more = new ArrayList<>(lines);
    more.add(random.nextInt(lines.size()), result(command, random));
    return more;
  }

  private void assertVerdict(
      InProcessRuntest runtest, String script, List<String> lines, boolean worse) {
    Sandbox.Result result =
        runtest.write("testsuite/" + script, String.join("\n", lines)).run("--baseline=old.sum");
    assertThat(result.status()).as(result.out()).isEqualTo(worse ? 1 : 0);
    Comparison comparison =
        Comparer.compare(new UserFile(folder + "/old.sum"), new UserFile(folder + "/t.sum"));
    assertThat(comparison.verdict())
        .as(comparison.conclusion())
        .isEqualTo(worse ? Comparison.Verdict.REGRESSED : Comparison.Verdict.NO_REGRESSIONS);
  }
}
