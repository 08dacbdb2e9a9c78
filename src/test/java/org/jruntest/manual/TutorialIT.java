package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the tutorial's commands in order, and looks for the output that it shows after them. */
class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(\\w+)\\n(.*?)^```");

  @Test
  void theCommandsGiveWhatThePageShows(@TempDir Path folder) {
    Sandbox sandbox = new Sandbox(folder);
    sandbox.environment().put("PATH", Sandbox.HOME + ":" + System.getenv("PATH"));
    String page = new Page("docs/tutorial.md").text();
    String commands = "";
    String printed = "";

    for (MatchResult block : BLOCK.matcher(page).results().toList()) {
      List<String> lines = block.group(2).lines().toList();
      switch (block.group(1)) {
        case "sh" -> {
          commands = block.group(2);
          Sandbox.Result result = sandbox.run("sh", "-ec", commands);
          assertThat(result.status()).as("%s%s%s", commands, result.out(), result.err()).isZero();
          assertThat(result.err()).as(commands).isEmpty();
          printed = result.out();
        }
        case "yaml" -> assertThat(commands).contains(lines.get(2).replace("- ", "").strip());
        default -> assertThat(printed).as(commands).containsSubsequence(lines);
      }
    }

    assertThat(printed).contains("worse").doesNotContain("goodbye");
    assertThat(sandbox.read("junit.xml")).contains("answer is right");
  }
}
