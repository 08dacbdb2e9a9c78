package org.jruntest.transport.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.Relay;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.StandInSshServer;
import org.jruntest.transport.StandInSshServer.Copying;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.Transfers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SshClientTest {
  @TempDir Path home;

  private SshClient client(StandInSshServer server, String password, String... options)
      throws IOException {
    List<String> words = new ArrayList<>(List.of("-p", "" + server.port(), "-l", "tester"));
    words.addAll(List.of(options));
    SshSettings settings =
        new SshSettings("127.0.0.1", new SshArguments(words), home, home, home.resolve("none"));
    return new SshClient(settings, new SshCredentials(password, null, null));
  }

  private SshClient trustingClient(StandInSshServer server, String password) throws IOException {
    return client(server, password, "-oStrictHostKeyChecking=accept-new");
  }

  @ParameterizedTest
  @EnumSource
  void copiesByWhateverTheServerHas(Copying copying) throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, copying);
        SshClient client = trustingClient(server, StandInShell.PASSWORD)) {
      Transfers.roundTrip(client, home, 300_000);

      assertThatThrownBy(
              () -> client.get("absent", Transfers.local(home.resolve("x")), Transfers.limit()))
          .isInstanceOf(FileNotFoundException.class)
          .hasMessageContaining("absent");
      assertThat(server.logins()).isEqualTo(1);
    }
  }

  @Test
  void keepsOneConnectionAndReopensItAfterADrop() throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        SshClient client = trustingClient(server, StandInShell.PASSWORD)) {
      Transfers.output(client.runner(), "true");
      Transfers.roundTrip(client, home, 10);
      assertThat(server.logins()).isEqualTo(1);

      server.dropConnections();
      assertThat(Transfers.output(client.runner(), "echo again")).isEqualTo("again");
      server.dropConnections();
      Transfers.roundTrip(client, home, 20);

      assertThat(server.logins()).isEqualTo(3);
    }
  }

  @Test
  void givesUpOnACopyThatHangsAndWorksAgainAfterwards() throws IOException {
    Sandbox sandbox = new Sandbox(home).write("file", "text");
    assertThat(sandbox.run("mkfifo", "unread").status()).isZero();
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        SshClient client = trustingClient(server, StandInShell.PASSWORD)) {
      Transfers.output(client.runner(), "true");

      assertThatThrownBy(
              () ->
                  client.put(
                      Transfers.local(sandbox.path("file")), "unread", new TimeLimit(1, () -> {})))
          .hasMessageEndingWith("no answer within 1 s");

      // Opening the other end frees the server's thread.
      assertThat(Transfers.output(client.runner(), ": <>unread; echo back")).isEqualTo("back");
    }
  }

  @Test
  void refusesAnUnknownKeyAndSaysWhatToAdd() throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        SshClient client = client(server, StandInShell.PASSWORD)) {
      assertThatThrownBy(() -> client.logIn(Transfers.limit()))
          .hasMessageContainingAll("is unknown", "accept-new", "SHA256:")
          .hasMessageEndingWith(home + "/.ssh/known_hosts: " + server.knownHostsLine());
      assertThat(server.logins()).isZero();
      assertThat(home.resolve(".ssh")).doesNotExist();
    }
  }

  @Test
  void refusesAChangedKeyEvenWhereNewOnesAreAccepted() throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        StandInSshServer former = new StandInSshServer(home, Copying.SFTP);
        SshClient client = trustingClient(server, StandInShell.PASSWORD)) {
      String line = former.knownHostsLine().replace(":" + former.port(), ":" + server.port());
      new Sandbox(home).write(".ssh/known_hosts", line);

      assertThatThrownBy(() -> client.logIn(Transfers.limit()))
          .hasMessageContainingAll("has changed", "ssh-keygen -R '[127.0.0.1]:" + server.port());
      assertThat(server.logins()).isZero();
    }
  }

  @Test
  void recordsAnAcceptedKeyAndExplainsAWrongPassword() throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        SshClient client = trustingClient(server, "guess")) {
      assertThatThrownBy(() -> client.logIn(Transfers.limit()))
          .hasMessageEndingWith("the login as \"tester\" was refused; tried the board's password");
      assertThat(home.resolve(".ssh/known_hosts")).hasContent(server.knownHostsLine());
    }
  }

  @Test
  void comesBackToAServerThatTurnsItAway() throws IOException {
    try (StandInSshServer server = new StandInSshServer(home, Copying.SFTP);
        Relay relay = new Relay(server.port())) {
      relay.turnAway(2);
      SshArguments options =
          new SshArguments(
              List.of(
                  "-p" + relay.port(),
                  "-Fnone",
                  "-oStrictHostKeyChecking=accept-new",
                  "-oHashKnownHosts=yes"));
      SshSettings settings = new SshSettings("127.0.0.1", options, home, home, home);
      try (SshClient client =
          new SshClient(settings, new SshCredentials(StandInShell.PASSWORD, null, null))) {
        assertThat(Transfers.output(client.runner(), "echo in")).isEqualTo("in");
      }
      assertThat(home.resolve(".ssh/known_hosts")).content().startsWith("|1|");
    }
  }
}
