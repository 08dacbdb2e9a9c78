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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Last password change: ",
        "Change your password: ",
        "Default password: ",
        "[sudo] password for me: "
      })
  void keepsThePasswordFromABannerThatPauses(String banner) throws IOException {
    String script = "printf '" + banner + "'; sleep 0.4; printf 'no\\n> '; timeout 0.5 cat";

    assertThat(restAfterLogin(script, "me", "pw")).isEmpty();
  }

  @Test
  void takesNoBannerForAPromptOrARefusal() throws IOException {
    String script =
        "echo 'Ask <admin> for help'; sleep 0.3; printf 'login: '; n=$(head -c 3); printf Password:;"
            + " p=$(head -c 3); echo '2 authentication failures'; sleep 0.3; printf '> %s' $n$p";

    assertThat(restAfterLogin(script, "me", "pw")).isEqualTo("me\rpw\r");
  }

  @Test
  void findsAPromptAmongControlSequences() throws IOException {
    String script = "printf '\\033[1mboard\\033[0m# \\033[6n'";
    try (Console console = new StandInShell(home).onPipes(script)) {
      new Login("", null, Regex.compile("board# $")).perform(console, Transfers.limit());

      assertThat(console.input().readAllBytes()).isEmpty();
    }
  }

  @Test
  void logsInWhereTheWakingLineWasTakenForTheName() throws IOException {
    String script =
        "n=$(head -c 1); printf 'login: \\nPassword: '; p=$(head -c 1); printf '\\nLogin incorrect\\nlogin: ';"
            + " n=$(head -c 3); printf Password:; p=$(head -c 3); printf '> %s' $n$p";

    assertThat(restAfterLogin(script, "me", "pw")).isEqualTo("me\rpw\r");
  }

  @Test
  void typesNoPasswordThatHasALineEnd() {
    assertThatThrownBy(() -> restAfterLogin("printf Password:; cat", "me", "pw\nreboot"))
        .hasMessage("the field password has a line end in it");
  }
}
