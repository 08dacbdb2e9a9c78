package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;
import org.jruntest.transport.StandInSshServer;
import org.jruntest.transport.StandInSshServer.Copying;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Certificates, and what the built-in client leaves to the ssh program. It needs root. */
@Tag("interop")
class OpenSshIT {
  private static final String RAN = "PASS: 0 ran";
  private static final String BY_PROGRAM = "Using the ssh program for lab, because of: ";

  private Lab lab;
  private Sandbox sandbox;
  private Daemons daemons;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder).set("connect", "ssh");
    sandbox = lab.sandbox();
    daemons = new Daemons(lab);
    sandbox.write("testsuite/t.all/t.exp", "pass [remote_exec target {printf ran}]\n");
    lab.set("ssh_opts", "-F none -i user -o UserKnownHostsFile=known");
  }

  @AfterEach
  void stop() {
    daemons.close();
  }

  private String result() {
    sandbox.runtest("--tool=t", "--target_board=lab");
    return String.join("\n", sandbox.results("t.sum"));
  }

  private void sign(String... arguments) {
    assertThat(
            sandbox
                .run("sh", "-c", "ssh-keygen -qs ca -I test " + String.join(" ", arguments))
                .status())
        .isZero();
  }

  @Test
  void aHostCertificateCountsWhileItsAuthorityIsTrustedAndItNamesTheHost() throws Exception {
    daemons.makeKey("ca", "");
    daemons.makeKey("host", "");
    sign("-hn 127.0.0.1 host.pub");
    lab.set("port", daemons.ssh("HostCertificate " + sandbox.path("host-cert.pub")));
    assertThat(result()).as("by its plain key").isEqualTo(RAN);

    String trust = "@cert-authority [127.0.0.*]:* " + sandbox.read("ca.pub");
    sandbox.write("known", trust);
    assertThat(result()).isEqualTo(RAN);
    assertThat(sandbox.read("t.log")).doesNotContain(BY_PROGRAM);

    for (String key : List.of("ca.pub", "host.pub", "host-cert.pub")) {
      sandbox.write("known", trust + "@revoked * " + sandbox.read(key));
      assertThat(result()).as(key).containsIgnoringCase("revoked");
    }

    sandbox.write("known", "@cert-authority * " + sandbox.read("ca.pub"));
    lab.set("ssh_useropts", "-o HostKeyAlias=another");
    assertThat(result()).contains("is unknown");
  }

  @Test
  void aUsersCertificateIsFoundNextToItsLockedKey() throws Exception {
    daemons.makeKey("ca", "");
    daemons.makeKey("signed", StandInShell.PASSWORD);
    sign("-n root signed.pub");
    lab.set("port", daemons.ssh("TrustedUserCAKeys " + sandbox.path("ca.pub")));
    lab.set("ssh_opts", "-F none -i signed -o UserKnownHostsFile=known")
        .set("ssh_passphrase", StandInShell.PASSWORD);
    assertThat(result()).isEqualTo(RAN);
    assertThat(sandbox.read("t.log")).doesNotContain(BY_PROGRAM);

    lab.set("ssh_useropts", "-o CertificateFile=signed-cert.pub");
    assertThat(result()).isEqualTo(RAN);
    assertThat(sandbox.read("t.log")).contains(BY_PROGRAM + "certificatefile");
  }

  @Test
  void aServerWithOnlyOtherAlgorithmsGetsTheProgram() throws Exception {
    lab.set("port", daemons.ssh("Ciphers chacha20-poly1305@openssh.com"));

    assertThat(result()).isEqualTo(RAN);
    assertThat(sandbox.read("t.log")).contains(BY_PROGRAM + "the server's algorithms");
  }

  @Test
  void theProgramGetsThePasswordAndTheFileInHome() throws Exception {
    try (StandInSshServer server = new StandInSshServer(lab.home(), Copying.NEITHER)) {
      sandbox.write("known", server.knownHostsLine());

      lab.set(
              "ssh_opts",
              "-o UserKnownHostsFile=known -o PubkeyAuthentication=no -p " + server.port())
          .set("password", StandInShell.PASSWORD);
      sandbox.write(".ssh/config", "Match exec \"touch consulted\"\n Compression no\n");

      assertThat(result()).isEqualTo(RAN);
      assertThat(sandbox.path("consulted")).exists();
      assertThat(sandbox.read("t.log"))
          .contains(BY_PROGRAM + "match exec")
          .doesNotContain(StandInShell.PASSWORD);
    }
  }
}
