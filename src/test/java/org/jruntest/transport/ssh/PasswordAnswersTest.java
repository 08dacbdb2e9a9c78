package org.jruntest.transport.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordAnswersTest {
  private final PasswordAnswers answers = new PasswordAnswers("secret");

  private String[] ask(String prompt) {
    return answers.promptKeyboardInteractive(
        "", "", "", new String[] {prompt}, new boolean[] {false});
  }

  @Test
  void answersOnlyTheQuestionForThePasswordAndOnlyOnce() {
    assertThat(ask("One-time password: ")).isNull();
    assertThat(ask("New password: ")).isNull();
    assertThat(ask("Password for root@board:")).containsExactly("secret");
    assertThat(ask("Password: ")).isNull();
  }
}
