package org.jruntest.report.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.Variant;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogExcerptsTest {
  @TempDir Path folder;
  private final LogExcerpts excerpts = new LogExcerpts();

  private void read(String... lines) throws IOException {
    SummaryReader.read(
        new UserFile(Files.writeString(folder.resolve("cc.log"), Sums.of(lines)).toString()),
        excerpts);
  }

  private LogExcerpts.Excerpt take(Outcome outcome, String name) {
    return excerpts.take(new Variant("cc", "unix"), new Finding("cc.dg/a.exp", outcome, name));
  }

  @Test
  void spansTheCommandsOfOneTest() throws IOException {
    read(
        "Executing on host: cc one.c",
        "PASS: one",
        "Executing on host: cc two.c",
        "Executing on host: ld two.o",
        "PASS: two links",
        "FAIL: two",
        "Excess errors:",
        "Executing on host: cc three.c");
    assertThat(take(Outcome.FAIL, "two"))
        .isEqualTo(
            new LogExcerpts.Excerpt(
                List.of("Executing on host: cc two.c", "Executing on host: ld two.o"),
                "FAIL: two",
                List.of("Excess errors:")));
  }

  @Test
  void findsResultsAfterAPromptAndTellsNamesakesApart() throws IOException {
    read("$1 = 4", "(db) FAIL: print", "$2 = 5", "(db) XFAIL: print", "$3 = 6", "(db) FAIL: print");
    assertThat(take(Outcome.FAIL, "print").before()).containsExactly("$1 = 4", "(db) ");
    assertThat(take(Outcome.FAIL, "print").before()).endsWith("$3 = 6", "(db) ");
    assertThat(take(Outcome.FAIL, "print")).isNull();
  }

  @Test
  void keepsBothEndsOfLongOutput() throws IOException {
    read(
        "Executing on host: cc",
        "noise\n".repeat(500) + "x".repeat(5000),
        "ERROR: died",
        "  while testing");
    LogExcerpts.Excerpt excerpt = take(null, "died");
    assertThat(excerpt.before())
        .hasSize(34)
        .startsWith("Executing on host: cc")
        .contains("[... 469 more ...]")
        .endsWith("x".repeat(1000) + " [...]");
    assertThat(excerpt.after()).containsExactly("  while testing");
  }
}
