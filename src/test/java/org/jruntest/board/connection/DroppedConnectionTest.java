package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.jruntest.transport.StandInServer;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.StandInSshServer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** No point at which a connection drops makes a test fail, or costs the next one. */
class DroppedConnectionTest {
  private Lab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder).withLogin();
  }

  @Test
  void telnet() throws IOException {
    try (StandInServer server = StandInServer.telnet(new StandInShell(lab.home()));
        CuttingProxy proxy = new CuttingProxy(server.port(), lab.sandbox().path("cut"))) {
      lab.set("connect", "telnet").set("netport", "127.0.0.1:" + proxy.port());
      assertEveryCutIsSurvived();
    }
  }

  @Test
  void ssh() throws IOException {
    try (StandInSshServer server =
            new StandInSshServer(lab.home(), StandInSshServer.Copying.NEITHER);
        CuttingProxy proxy = new CuttingProxy(server.port(), lab.sandbox().path("cut"))) {
      lab.sandbox()
          .write(
              ".ssh/known_hosts",
              server.knownHostsLine().replace("]:" + server.port(), "]:" + proxy.port()));
      lab.set("connect", "ssh").set("port", proxy.port()).set("ssh_opts", "-o IdentityAgent=none");
      assertThat(lab.results("spawn-cut.exp")).containsExactly("UNRESOLVED: lost", "FAIL: failing");
      assertEveryCutIsSurvived();
    }
  }

  private void assertEveryCutIsSurvived() {
    assertThat(lab.results("cuts.exp"))
        .hasSizeGreaterThan(5)
        .allMatch(line -> line.startsWith("PASS: "));
  }
}
