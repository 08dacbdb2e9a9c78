package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each Tcl example of the manual's page as a test script. */
class WritingTestsPageTest {
  @Test
  void theExamplesGiveTheirResults(@TempDir Path folder) {
    InProcessRuntest runtest = new InProcessRuntest(folder).write("testsuite/t.a/a.txt", "text");
    char name = 'a';
    for (String example : new Page("docs/writing-tests.md").examples("tcl")) {
      runtest.write("testsuite/t.a/" + name++ + ".exp", example);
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
