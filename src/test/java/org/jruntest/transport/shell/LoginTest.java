package org.jruntest.transport.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Console;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.Transfers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoginTest {
  private static final Regex PROMPT = Regex.compile("> ");

  @TempDir Path home;

  private String restAfterLogin(String script, String user, String password) throws IOException {
    try (Console console = new StandInShell(home).onPipes(script)) {
      new Login(user, password, PROMPT).perform(console, Transfers.limit());
      return new String(console.input().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void leavesWhatFollowsThePrompt() throws IOException {
    assertThat(restAfterLogin("printf 'banner\\n> rest'", "", null)).isEqualTo("rest");
  }

  @Test
  void givesTheNameOnceToAConsoleThatRepeatsItsQuestion() throws IOException {
    String script =
        "printf login:; n=$(head -c 3); printf '\\nlogin:'; sleep 0.1; printf '\\nPassword:';"
            + " p=$(head -c 3); printf '\\nLast login: '; sleep 0.1; printf 'today\\n> %s' $n$p";

    assertThat(restAfterLogin(script, "me", "pw")).isEqualTo("me\rpw\r");
  }

  @Test
  void namesTheFieldThatIsMissing() {
    assertThatThrownBy(() -> restAfterLogin("printf login:; cat", "", null))
        .hasMessageEndingWith("username");
    assertThatThrownBy(() -> restAfterLogin("printf Password:; cat", "me", null))
        .hasMessageEndingWith("password");
  }

  @Test
  void hidesAPasswordThatTheBoardRepeats() {
    assertThatThrownBy(
            () -> restAfterLogin("printf Password:; head -c 6; echo '?'", "me", "secret"))
        .hasMessage("the connection was closed, after \"***?\"")
        .hasNoCause();
  }
}
