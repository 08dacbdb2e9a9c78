package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each script of the suite in {@code src/test/resources/boards}, whose boards are stand-ins.
 */
class BoardScriptsTest {
  private static final Path SUITE = Sandbox.HOME.resolve("src/test/resources/boards");

  @TempDir Path folder;

  static List<String> scripts() throws IOException {
    try (Stream<Path> files = Files.list(SUITE.resolve("board.all"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("scripts")
  void passes(String script) {
    Sandbox.Result run =
        new InProcessRuntest(folder).run("--tool", "board", "--srcdir", SUITE.toString(), script);

    List<String> results = new Sandbox(folder).results("board.sum");
    assertThat(results).filteredOn(line -> !line.startsWith("PASS: ")).as(run.err()).isEmpty();
    assertThat(results).as(run.err()).endsWith("PASS: every procedure is exercised");
  }
}
