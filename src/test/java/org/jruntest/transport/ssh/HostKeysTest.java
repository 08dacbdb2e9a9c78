package org.jruntest.transport.ssh;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.StandInSshServer;
import org.jruntest.transport.StandInSshServer.Copying;
import org.jruntest.transport.Transfers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HostKeysTest {
  private static final String OTHER = "ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAI" + "A".repeat(43);

  @TempDir Path home;

  /** Returns why the login fails. In the lines, a semicolon is a line end. */
  private String logIn(String lines, String policy) throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.NEITHER)) {
      String[] line = server.knownHostsLine().split(" ", 2);
      String text = lines.replace(";", "\r\n").replace("HASH", KnownHosts.hashed(line[0]));
      new Sandbox(home)
          .write(
              ".ssh/known_hosts",
              text.replaceAll("\\bNAME\\b", line[0])
                  .replaceAll("\\bOTHER\\b", OTHER)
                  .replaceAll("\\bKEY\\b", line[1]));
      SshArguments options =
          new SshArguments(
              List.of("-p" + server.port(), "-Fnone", "-oStrictHostKeyChecking=" + policy));
      SshSettings settings = new SshSettings("127.0.0.1", options, home, home, home);
      try (SshClient client =
          new SshClient(settings, new SshCredentials(StandInShell.PASSWORD, null, null))) {
        return Transfers.output(client.runner(), "echo accepted");
      } catch (IOException e) {
        assertThat(server.logins()).isZero();
        return e.getMessage();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      nonsense;# NAME OTHER;  other,NAME\tKEY a comment | yes | accepted
      HASH KEY | yes | accepted
      [127.0.0.?]:* KEY | yes | accepted
      127.0.0.1 KEY | yes | accepted
      NAME OTHER;NAME KEY | yes | accepted
      NAME KEY;@revoked elsewhere KEY;@revoked * OTHER | yes | accepted
      *,!NAME,!127.* KEY | yes | is unknown
      @cert-authority NAME KEY | yes | is unknown
      NAME KEY;@revoked * KEY | yes | is revoked in
      @revoked HASH KEY | accept-new | is revoked in
      @revoked 127.0.0.1 KEY | no | is revoked in
      * OTHER | accept-new | has changed
      NAME OTHER | no | no password was sent
      """)
  void followsTheFile(String lines, String policy, String outcome) throws IOException {
    assertThat(logIn(lines, policy)).contains(outcome);
  }
}
