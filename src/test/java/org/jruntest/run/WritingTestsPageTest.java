package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each Tcl example of the manual's page as a test script. */
class WritingTestsPageTest {
  private static final Pattern EXAMPLE = Pattern.compile("```tcl\n(.*?)```", Pattern.DOTALL);

  @Test
  void theExamplesGiveTheirResults(@TempDir Path folder) {
    InProcessRuntest runtest = new InProcessRuntest(folder).write("testsuite/t.a/a.txt", "text");
    Matcher examples = EXAMPLE.matcher(new Sandbox(Sandbox.HOME).read("docs/writing-tests.md"));
    for (char name = 'a'; examples.find(); name++) {
      runtest.write("testsuite/t.a/" + name + ".exp", examples.group(1));
    }

    runtest.run();

    assertThat(runtest.results())
        .containsExactly(
            "PASS: addition",
            "PASS: copies a line",
            "PASS: a.txt",
            "KFAIL: long division (PRMS: calc/17)");
  }
}
