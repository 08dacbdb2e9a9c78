package org.jruntest.report.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TerminalTest {
  private long now;

  @Test
  void progressCountsAndEstimates() {
    Progress progress = new Progress(() -> now, script -> Long.MAX_VALUE, 1);
    progress.plan(List.of("d/a.exp", "d/b.exp"), 2);
    progress.on(new Event.ScriptStarted("d/a.exp"));
    assertThat(progress.line(80)).isEqualTo("[0/4] 0 passed, 0 unexpected, 0 other | 0:00 | a.exp");

    progress.on(new Event.Result(Outcome.FAIL, "f", "0", "", "", 0, false));
    now = 30_000;
    progress.on(new Event.ScriptFinished("d/a.exp"));
    progress.on(new Event.ScriptStarted("d/b.exp"));
    now = 40_000;
    assertThat(progress.line(80))
        .isEqualTo("[1/4] 0 passed, 1 unexpected, 0 other | 0:40, 1:20 left | b.exp");
    assertThat(progress.line(5)).isEqualTo("[1/4]");
  }

  @Test
  void theStatusGivesWayToTextAndNeverBreaksALine() {
    StringBuilder shown = new StringBuilder();
    Screen screen =
        new Screen(
            event -> shown.append(new String(((Event.Text) event).bytes(), StandardCharsets.UTF_8)),
            Palette.of(Map.of("NO_COLOR", "1")),
            true);

    screen.showStatus("busy");
    screen.on(
        new Event.Text(Destination.STANDARD_ERROR, "FAIL: é".getBytes(StandardCharsets.UTF_8)));
    screen.showStatus("still busy");

    assertThat(shown).hasToString("\r\033[Kbusy\r\033[KFAIL: é");
  }

  @Test
  void aShellReadsQuotedWordsBack(@TempDir Path folder) {
    List<String> words = List.of("a b", "it's", "$(x)`y`", "*", "", "{a,b}", "~", "\033[0m'\\\n");
    String command = "printf '<%s>' " + ShellWords.join(words);

    assertThat(command).doesNotContain("\033");
    assertThat(new Sandbox(folder).run("bash", "-c", command).out())
        .isEqualTo("<" + String.join("><", words) + ">");
  }
}
