package org.jruntest.transport.shell;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ShellWordsTest {
  @Test
  void plainNamesStayAsTheyAre() {
    assertThat(ShellWords.quote("/tmp/runtest.12/g++-1.exe"))
        .isEqualTo("/tmp/runtest.12/g++-1.exe");
  }

  @Test
  void everythingElseIsQuoted() {
    assertThat(ShellWords.quote("a b;$(c)*")).isEqualTo("'a b;$(c)*'");
    assertThat(ShellWords.quote("it's")).isEqualTo("'it'\\''s'");
    assertThat(ShellWords.quote("")).isEqualTo("''");
  }

  @Test
  void theHomeDirectoryStillExpands() {
    assertThat(ShellWords.quote("~/my tests")).isEqualTo("~/'my tests'");
  }

  @Test
  void aFileIsNeverAnOption() {
    assertThat(ShellWords.quoteFile("-rf")).isEqualTo("./-rf");
  }
}
