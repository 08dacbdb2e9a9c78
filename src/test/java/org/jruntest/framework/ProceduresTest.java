package org.jruntest.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs a suite whose scripts check the framework's procedures from Tcl. */
class ProceduresTest {
  private static final Path SUITE = Sandbox.HOME.resolve("src/test/resources/suites/framework");

  @Test
  void everyCheckPasses(@TempDir Path folder) {
    Sandbox.Result result =
        new InProcessRuntest(folder).run("--tool", "procedures", "--srcdir", SUITE.toString());

    assertThat(result.err()).doesNotContain("ERROR");
    assertThat(new Sandbox(folder).results("procedures.sum"))
        .hasSizeGreaterThan(60)
        .allMatch(line -> line.startsWith("PASS: "));
    assertThat(result.status()).isZero();
  }
}
