package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Parses every Tcl and shell example of the manual, also those that no test can run. */
class ExampleSyntaxTest {
  static List<Page> pages() throws IOException {
    return Page.all();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void examplesParse(Page page, @TempDir Path folder) {
    assertThat(page.examples("tcl"))
        .allSatisfy(example -> assertThat(commandsIn(example)).isPositive());
    assertThat(page.examples("sh"))
        .allSatisfy(
            example -> assertThat(new Sandbox(folder).run("sh", "-nc", example).err()).isEmpty());
  }

  private static int commandsIn(String script) {
    Parser parser = new Parser(script);
    int count = 0;
    while (parser.nextCommand() != null) {
      count++;
    }
    return count;
  }
}
