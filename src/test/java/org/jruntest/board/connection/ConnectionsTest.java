package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInLine;
import org.jruntest.transport.StandInServer;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.StandInSshServer;
import org.jruntest.transport.network.BsdClient;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the connections' scripts against stand-ins that need nothing installed. */
class ConnectionsTest {
  private Lab lab;
  private StandInShell shell;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
    shell = new StandInShell(lab.home());
  }

  @Test
  void ssh() throws IOException {
    try (StandInSshServer server =
        new StandInSshServer(lab.home(), StandInSshServer.Copying.SFTP)) {
      lab.sandbox().write(".ssh/known_hosts", server.knownHostsLine());
      lab.withLogin().set("connect", "ssh").set("port", server.port());
      lab.set("ssh_opts", "-o IdentityAgent=none");
      lab.set("fatal_command", "sleep 0.2; kill -KILL 0").passInProcess("ssh.exp");
    }
  }

  @Test
  void telnet() throws IOException {
    try (StandInServer server = StandInServer.telnet(shell)) {
      lab.withLogin().set("connect", "telnet").set("netport", "127.0.0.1:" + server.port());
      lab.passInProcess("telnet.exp");
    }
  }

  @Test
  void netdata() throws IOException {
    try (StandInServer server = StandInServer.netdata(shell)) {
      lab.set("connect", "netdata").set("netport", server.port()).passInProcess("netdata.exp");
    }
  }

  @Test
  void serial() throws IOException {
    try (StandInLine line = new StandInLine(shell)) {
      lab.withLogin().set("connect", "serial").set("serial", line.device()).set("baud", 57600);
      lab.passInProcess("serial.exp");
    }
  }

  @Test
  void rshAndRlogin() throws IOException {
    assumeTrue(BsdClient.isPermitted(), "these protocols need a privileged port");
    try (StandInServer rsh = StandInServer.rsh(shell);
        StandInServer rlogin = StandInServer.rlogin(shell)) {
      lab.set("connect", "rlogin").set("port", rlogin.port()).passInProcess("rlogin.exp");
      lab.set("connect", "rsh").set("port", rsh.port()).set("rlogin_port", rlogin.port());
      lab.passInProcess("rsh.exp");
    }
  }

  @Test
  void namedProgramsGetDejaGnusArguments() {
    Sandbox sandbox = lab.sandbox();
    sandbox.write(
        "shell",
        """
        #!/bin/sh
        echo "$1 $2 $3 $4" >>calls; shift 4; cd home; HOME=$PWD
        PS1='lab> ' exec sh -c "${*:-sh -i}"
        """);
    sandbox.write(
        "copy",
        """
        #!/bin/sh
        echo "$*" >>calls
        cp $(echo "$2 $3" | sed 's|tester@127.0.0.1:~*|home/|')
        """);

    lab.set("username", "tester").set("rsh_prog", "./shell -a").set("rcp_prog", "./copy -b");
    lab.set("connect", "rsh").passInProcess("program.exp");

    assertThat(sandbox.read("calls").lines())
        .contains(
            "-a -l tester 127.0.0.1",
            "-b data tester@127.0.0.1:plain",
            "-b tester@127.0.0.1:plain back");
  }
}
