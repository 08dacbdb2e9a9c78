package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RuntestIT {
  private Sandbox sandbox;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    sandbox = new Sandbox(folder).withEmptySuite("t");
  }

  @Test
  void theExampleRunsThroughALinkFromAnotherDirectory() throws IOException {
    Path link = Files.createSymbolicLink(sandbox.path("linked"), Sandbox.HOME.resolve("runtest"));

    Sandbox.Result result =
        sandbox.run(link.toString(), "--tool", "calc", "--srcdir", Sandbox.HOME.toString());
    Files.delete(link);

    assertThat(result.err()).isEmpty();
    assertThat(result.out())
        .contains("# of expected passes\t\t6\n# of expected failures\t\t1\n")
        .endsWith("calc version 1.0\n");
    assertThat(sandbox.read("calc.log")).contains("calc> add 2 3\r\n5\r\ncalc> PASS: add 2 3\n");
    assertThat(result.status()).isZero();
  }

  @Test
  void versionKeepsTheLinesThatScriptsRead() {
    assertThat(sandbox.runtest("--version").out())
        .matches(
            "DejaGnu version\t1.6.3\nExpect version\t5.45.4\nTcl version\t8.6\njruntest version\t\\d.*\n");
  }

  @Test
  void aSignalEndsTheRunWithItsTotals() {
    sandbox.write(
        "testsuite/t.a/a.exp", "puts printed; fail f; exec kill -TERM [pid]; sleep 60; pass late");

    Sandbox.Result result = sandbox.runtest("--tool", "t");

    assertThat(result.out()).contains("a.exp ...\nprinted\nFAIL: f\n");
    assertThat(result.err()).startsWith("got a TERM signal, terminated \n");
    assertThat(sandbox.read("t.sum"))
        .endsWith("=== t Summary ===\n\n# of unexpected failures\t1\n");
    assertThat(result.status()).isEqualTo(143);
  }

  @Test
  void aFileThatCannotBeWrittenIsNamed() {
    Sandbox.Result result = sandbox.runtest("--tool", "t", "--outdir", "missing");

    assertThat(result.err())
        .matches("runtest: cannot write .*/missing/t.sum: no such file or directory\n");
    assertThat(result.status()).isEqualTo(1);
  }
}
