package org.jruntest.board.config;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class GdbStopTest {
  private static GdbStop after(String text) {
    return GdbStop.in("Continuing.\r\nhello\r\n" + text);
  }

  private static GdbStop ended(int status) {
    return new GdbStop(GdbStop.Reason.ENDED, status, "hello\r\n");
  }

  @Test
  void readsTheArgumentOfExit() {
    assertThat(after("\r\nBreakpoint 1, _exit (status=status@entry=0) at a.c:1\r\n"))
        .isEqualTo(ended(0));
    assertThat(after("\r\nBreakpoint 1, exit (code=-1) at a.c:1\r\n")).isEqualTo(ended(1));
    assertThat(after("\r\nBreakpoint 1.2, exit (3) at a.c:1\r\n")).isEqualTo(ended(1));
  }

  @Test
  void anExitWithoutDebuggingInformationHasNoStatusYet() {
    assertThat(after("\r\nBreakpoint 1, 0x401 in _exit ()\r\n").reason())
        .isEqualTo(GdbStop.Reason.EXITING);
  }

  @Test
  void abortAndSignalsFail() {
    assertThat(after("\r\nBreakpoint 2, 0x401 in abort ()\r\n")).isEqualTo(ended(1));
    assertThat(after("\r\nProgram received signal SIGSEGV, Segmentation fault.\r\n"))
        .isEqualTo(ended(1));
  }

  @Test
  void exitCodesAreOctal() {
    assertThat(after("[Inferior 1 (process 7) exited with code 012]\r\n")).isEqualTo(ended(10));
    assertThat(after("Program exited normally.\r\n")).isEqualTo(ended(0));
  }

  @Test
  void anythingElseIsALostBoard() {
    assertThat(after("Remote connection closed\r\n").reason()).isEqualTo(GdbStop.Reason.LOST);
  }
}
