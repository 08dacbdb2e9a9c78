package org.jruntest.board.connection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.StandInShell;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code runtest} against what embedded boards have: BusyBox and Dropbear. It needs root. */
@Tag("interop")
class SmallServersIT {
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

  @Test
  void busyBoxTelnetWithItsShellAndCommands() throws Exception {
    lab.withLogin().set("connect", "telnet").set("port", daemons.busyBoxTelnet());
    lab.passWithLauncher("busybox.exp");
  }

  @Test
  void busyBoxLoginAndItsOwnPrompt() throws Exception {
    lab.set("connect", "telnet").set("port", daemons.busyBoxLogin());
    lab.set("username", StandInShell.USER).set("password", StandInShell.PASSWORD);
    sandbox.write(
        "testsuite/t.all/t.exp",
        """
        remote_open target
        send "echo \\$((6 * 7)).\\r"
        expect 42. {pass typed} default {fail typed}
        pass [remote_exec target {printf $USER}]
        """);

    Sandbox.Result run =
        sandbox.runtest("--tool=t", "--target_board=lab", "-v", "-v", "-v", "--debug");

    assertThat(sandbox.results("t.sum")).containsExactly("PASS: typed", "PASS: 0 tester");
    assertThat(run.out() + run.err() + sandbox.read("t.log") + sandbox.read("dbg.log"))
        .doesNotContain(StandInShell.PASSWORD);
  }

  private void useDropbear(String program) throws Exception {
    lab.set("connect", "ssh").set("port", daemons.dropbear());
    lab.set("ssh_opts", "-F none -i user -o UserKnownHostsFile=known");
    if (!program.isEmpty()) {
      lab.set("ssh_prog", program);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ssh"})
  void dropbear(String program) throws Exception {
    useDropbear(program);
    lab.passWithLauncher("dropbear.exp");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "ssh"})
  void dropbearWithMoreWorkersThanItLetsLogInAtOnce(String program) throws Exception {
    useDropbear(program);
    for (int i = 0; i < 12; i++) {
      sandbox.write(
          "testsuite/t.all/" + i + ".exp", "pass [remote_exec target {sleep 1; printf ran}]\n");
    }

    sandbox.runtest("--tool=t", "--target_board=lab", "-j12");

    assertThat(sandbox.results("t.sum")).hasSize(12).containsOnly("PASS: 0 ran");
  }
}
