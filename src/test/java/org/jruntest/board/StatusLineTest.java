package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class StatusLineTest {
  @Test
  void takesTheLineOutWithItsLineBreaks() {
    assertThat(StatusLine.in("a\r\n*** EXIT code 7\r\nb")).isEqualTo(new StatusLine(7, "ab"));
    assertThat(StatusLine.in("a\n\n*** EXIT code 12\n")).isEqualTo(new StatusLine(12, "a\n"));
    assertThat(StatusLine.in("*** EXIT code 0")).isEqualTo(new StatusLine(0, ""));
  }

  @Test
  void theLastLineCounts() {
    assertThat(StatusLine.in("a\n*** EXIT code 1\n*** EXIT code 2\nc\n"))
        .isEqualTo(new StatusLine(2, "ac\n"));
  }

  @Test
  void aNegativeStatusIsAFailureNotAMissingOne() {
    assertThat(StatusLine.in("*** EXIT code -1\n").status()).isEqualTo(1);
  }

  @Test
  void theMarkMustStartALine() {
    assertThat(StatusLine.in("x*** EXIT code 0\n"))
        .isEqualTo(new StatusLine(-1, "x*** EXIT code 0\n"));
  }

  @Test
  void aLineThatWasCutOffHasNoStatus() {
    assertThat(StatusLine.in("a\n*** EXIT code ")).isEqualTo(new StatusLine(-1, "a"));
  }
}
