package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DispatchOrderTest {
  private final DispatchOrder order = new DispatchOrder("pi", "unix", "ftp", "ssh");

  @Test
  void goesFromTheBoardToTheStandard() {
    assertThat(order.candidates("exec", false))
        .containsExactly(
            "pi_exec", "unix_exec", "ftp_exec", "ssh_exec", "telnet_exec", "standard_exec");
  }

  @Test
  void rawOperationsStartAtTheConnections() {
    assertThat(order.candidates("send", true)).startsWith("ftp_send", "ssh_send");
  }

  @Test
  void fileTransferOpensBesideTheConnectionNotInItsPlace() {
    assertThat(order.candidates("open", false)).doesNotContain("ftp_open");
    assertThat(order.companion("open")).isEqualTo("ftp_open");
    assertThat(order.companion("download")).isEmpty();
  }

  @Test
  void aConnectionThatAlsoTransfersFilesClosesOnce() {
    assertThat(new DispatchOrder("pi", "", "ssh", "ssh").companion("close")).isEmpty();
  }

  @Test
  void aRemoteShellThatOnlyTransfersFilesDoesNotLogIn() {
    assertThat(new DispatchOrder("pi", "", "rsh", "telnet").companion("open")).isEmpty();
    assertThat(new DispatchOrder("pi", "", "ssh", "tip").companion("open")).isEmpty();
  }

  @Test
  void missingPartsAreLeftOut() {
    assertThat(new DispatchOrder("pi", "", "", "").candidates("ld", false))
        .containsExactly("pi_ld", "telnet_ld", "standard_ld");
  }
}
