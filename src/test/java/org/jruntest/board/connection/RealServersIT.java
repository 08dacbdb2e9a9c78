package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code runtest} with a board file against real servers. It must run as root. */
@Tag("interop")
class RealServersIT {
  private static final String SFTP = "Subsystem sftp internal-sftp";
  private static final Path FIRST_UNPRIVILEGED_PORT =
      Path.of("/proc/sys/net/ipv4/ip_unprivileged_port_start");

  /** Ends the server's process for this connection, which is the parent of the session's leader. */
  private static final String KILL_SSHD =
      "sleep 0.2; kill -KILL $(cut -d' ' -f4 /proc/$(cut -d' ' -f6 /proc/$$/stat)/stat); sleep 2";

  private Lab lab;
  private Sandbox sandbox;
  private Daemons daemons;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new Lab(folder);
    sandbox = lab.sandbox();
    daemons = new Daemons(lab);
  }

  @AfterEach
  void stop() {
    daemons.close();
  }

  private Sandbox.Result checkBoard() {
    return sandbox.dejagnu("check-board", "lab");
  }

  private void assertBoardWorks() {
    Sandbox.Result check = checkBoard();
    assertThat(check.status()).as(check.out() + check.err()).isZero();
  }

  @Test
  void sshWithAKeyInTheOptions() throws Exception {
    lab.set("connect", "ssh").set("port", daemons.ssh(SFTP)).set("fatal_command", KILL_SSHD);
    lab.set("ssh_opts", "-i user -o UserKnownHostsFile=known").passWithLauncher("ssh.exp");
  }

  @Test
  void sshWithoutSftpThroughTheAgentAndTheUsersConfiguration() throws Exception {
    int port = daemons.ssh("");
    assertThat(sandbox.run("ssh-keygen", "-Hf", "known").status()).isZero();
    sandbox.environment().put("SSH_AUTH_SOCK", daemons.agent("user").toString());

    sandbox.write(
        ".ssh/config",
        "Host bench\n HostName 127.0.0.1\n Port " + port + "\n UserKnownHostsFile ~/known\n");

    // A locked key of the user's must not keep the agent from being asked.
    daemons.makeKey(".ssh/id_ed25519", StandInShell.PASSWORD);

    lab.set("connect", "ssh").set("hostname", "bench").set("fatal_command", KILL_SSHD);
    lab.passWithLauncher("ssh.exp");
  }

  @Test
  void sshExplainsALockedKeyAndWritesDiagnosticsOnDemand() throws Exception {
    lab.set("connect", "ssh").set("port", daemons.ssh(SFTP));
    daemons.makeKey("locked", StandInShell.PASSWORD);
    sandbox.write("user.pub", sandbox.read("locked.pub"));
    lab.set("ssh_opts", "-i locked -o UserKnownHostsFile=known");
    assertThat(checkBoard().out()).contains("was refused", "needs the right ssh_passphrase");

    sandbox.environment().put("JRUNTEST_DIAGNOSTICS", "diagnostics");
    lab.set("ssh_passphrase", StandInShell.PASSWORD);
    assertBoardWorks();
    assertThat(sandbox.read("diagnostics"))
        .contains("ssh-ed25519")
        .doesNotContain(StandInShell.PASSWORD);
  }

  @Test
  void sshProgramsWhereNamedOrNeeded() throws Exception {
    String options = "-F none -i user -o UserKnownHostsFile=known";
    lab.set("connect", "ssh").set("port", daemons.ssh(SFTP));
    lab.set(
        "ssh_opts", options + " -o {ProxyCommand=sh -c 'touch proxied; exec socat - TCP:%h:%p'}");
    assertBoardWorks();
    assertThat(sandbox.path("proxied")).exists();

    lab.set("ssh_opts", options).set("ssh_prog", "ssh -q").set("scp_prog", "scp");
    lab.passWithLauncher("program.exp");
  }

  @Test
  void telnet() throws Exception {
    lab.withLogin().set("connect", "telnet").set("netport", "127.0.0.1:" + daemons.telnet());
    lab.passWithLauncher("telnet.exp");
    assertBoardWorks();
  }

  @Test
  void netdata() throws Exception {
    lab.withLogin().set("connect", "netdata").set("netport", "127.0.0.1:" + daemons.netdata());
    lab.passWithLauncher("netdata.exp");
  }

  @Test
  void rshAndRlogin() throws Exception {
    int rlogin = daemons.bsd("in.rlogind");
    lab.set("connect", "rlogin").set("port", rlogin).passWithLauncher("rlogin.exp");
    lab.set("connect", "rsh").set("port", daemons.bsd("in.rshd")).set("rlogin_port", rlogin);
    lab.passWithLauncher("rsh.exp");
  }

  @Test
  void rshWithoutAPrivilegedPortUsesTheSystemsClient() throws IOException {
    sandbox.write("bin/rsh", "#!/bin/sh\necho \"$1 $2 $3\" >host; shift 3; exec sh -c \"$*\"\n");
    sandbox.write("testsuite/t.all/t.exp", "pass [remote_exec target {printf ran}]\n");
    sandbox.environment().merge("PATH", sandbox.path("bin") + ":", (path, bin) -> bin + path);
    int port = Daemons.freePort();
    lab.set("connect", "rsh").set("port", port);

    sandbox.run(
        "setpriv",
        "--bounding-set=-net_bind_service",
        Sandbox.RUNTEST,
        "--tool=t",
        "--target_board=lab");

    // Some containers let anyone have such a port.
    if (Files.readAllLines(FIRST_UNPRIVILEGED_PORT).equals(List.of("1024"))) {
      assertThat(sandbox.results("t.sum")).containsExactly("PASS: 0 ran");
      assertThat(sandbox.read("host")).isEqualTo("-p " + port + " 127.0.0.1\n");
    } else {
      assertThat(sandbox.read("t.sum")).contains("Connection refused");
    }
  }

  @Test
  void ftp() throws Exception {
    Files.createDirectory(lab.home().resolve("incoming"));
    lab.set("file_transfer", "ftp").set("ftp_port", daemons.ftp()).set("ftp_directory", "incoming");
    lab.set("ftp_username", StandInShell.USER).set("ftp_password", StandInShell.PASSWORD);
    lab.passWithLauncher("ftp.exp");
  }

  @Test
  void serial() throws Exception {
    lab.withLogin()
        .set("connect", "serial")
        .set("serial", daemons.serialLine())
        .set("baud", 115200);
    lab.passWithLauncher("serial.exp");
  }

  @Test
  void kermit() throws Exception {
    lab.withLogin().set("connect", "kermit").set("serial", daemons.serialLine()).set("baud", 9600);
    lab.passWithLauncher("kermit.exp");
  }

  @Test
  void aRunWithoutBoardsLoadsNoneOfTheLibraries() {
    sandbox.write("testsuite/t.all/t.exp", "pass [remote_exec target true]\n");
    sandbox.environment().put("JRUNTEST_JAVA_OPTS", "-Xlog:class+load:file=classes");

    assertThat(sandbox.runtest("--tool=t").status()).isZero();

    assertThat(sandbox.read("classes"))
        .contains("ConnectionProcedures")
        .doesNotContain("com.jcraft", "org.apache", "jssc.", "expectit.", "org.slf4j", "ch.qos");
  }
}
