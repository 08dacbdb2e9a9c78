package org.jruntest.toolchain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the scripts that check the dg driver, the toolchain procedures and the baseboards. */
class CompilerSuiteIT {
  private static final Path SUITE =
      Sandbox.HOME.resolve("src/test/resources/suites/compiler/testsuite");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"dg.exp", "compile.exp", "build-tree.exp", "unit.exp", "baseboards.exp"})
  void everyCheckPasses(String script) {
    Sandbox sandbox = new Sandbox(folder);

    Sandbox.Result run =
        sandbox.runtest("--tool", "compiler", "--srcdir", SUITE.toString(), script);

    assertThat(sandbox.results("compiler.sum"))
        .as(run.out() + run.err())
        .isNotEmpty()
        .allMatch(line -> line.startsWith("PASS: "));
    assertThat(sandbox.read("compiler.sum")).doesNotContain("ERROR: ");
    assertThat(run.status()).isZero();
  }
}
