package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.apache.sshd.server.shell.ProcessShellFactory;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Makes the archive that has its own runtime, and uses it where no Java can be found. */
@EnabledIfSystemProperty(
    named = "jruntest.version",
    matches = ".+",
    disabledReason = "Maven makes the packages")
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class BundleIT {
  private Sandbox sandbox;
  private Shell shell;

  @BeforeAll
  void makeAndUnpack(@TempDir Path folder) {
    sandbox = new Sandbox(folder).withEmptySuite("t");
    shell = new Shell(sandbox);
    shell.output(
        """
        "$PROJECT/src/dist/bundle" "$JAVA_HOME" "$PROJECT/target/jruntest-%s.tar.gz" bundle.tar.gz
        mkdir copy tools
        tar -xzf bundle.tar.gz --strip-components=1 -C copy
        cp -R "$PROJECT/testsuite" example
        ln -s /usr/bin/* tools
        rm -f tools/java
        """
            .formatted(System.getProperty("jruntest.version")));
    sandbox.environment().put("PATH", folder + "/tools");
    sandbox.environment().remove("JAVA_HOME");
    // Filling a cache takes seconds, so only the test of the cache has one.
    sandbox.environment().remove("HOME");
  }

  /** JUnit would warn of each link that it deletes. */
  @AfterAll
  void removeLinks() {
    shell.output("rm -r tools");
  }

  @Test
  void runsTheExampleFromItsCache() {
    String out =
        shell.output(
            """
            export HOME=$PWD JRUNTEST_JAVA_OPTS=-Xlog:class+load:classes.txt
            copy/bin/runtest --tool calc --srcdir example
            """);

    assertThat(out).contains("# of expected passes\t\t6\n");
    assertThat(sandbox.read("classes.txt")).contains("cli.RuntestMain source: shared objects file");
  }

  @Test
  void hasEveryEncodingOfTheWholeJdk() {
    sandbox.write(
        "encodings.tcl",
        """
        foreach name [lsort [encoding names]] {
            puts "$name [binary encode hex [encoding convertto $name a[format %c 0x65e5]]]"
        }
        """);
    String wholeJdk =
        shell.output(
            """
            mkdir plain
            tar -xzf "$PROJECT/target/jruntest-%s.tar.gz" --strip-components=1 -C plain
            JAVA_HOME='%s' plain/bin/dejagnu expect encodings.tcl
            """
                .formatted(
                    System.getProperty("jruntest.version"), System.getProperty("java.home")));

    assertThat(shell.output("copy/bin/dejagnu expect encodings.tcl"))
        .isEqualTo(wholeJdk)
        .contains("euc-jp 61c6fc\n");
  }

  @Test
  void reachesABoardOverSshWithEllipticCurves() throws IOException {
    try (SshServer server = SshServer.setUpDefaultServer()) {
      SimpleGeneratorHostKeyProvider keys = new SimpleGeneratorHostKeyProvider();
      keys.setAlgorithm("EC");
      server.setHost("127.0.0.1");
      server.setKeyPairProvider(keys);
      server.setPasswordAuthenticator((user, password, session) -> password.equals("secret"));
      server.setCommandFactory(
          (channel, command) ->
              new ProcessShellFactory(command, "/bin/sh", "-c", command).createShell(channel));
      server.start();
      sandbox.write(
          "testsuite/t.test/ssh.exp",
          """
          array set board_info {
              far,name far far,connect ssh far,hostname 127.0.0.1 far,port %d
              far,username tester far,password secret
              far,ssh_opts {-F /dev/null -o StrictHostKeyChecking=no -o UserKnownHostsFile=known_hosts}
          }
          pass [string trim [lindex [remote_exec far echo hello] 1]]
          """
              .formatted(server.getPort()));

      shell.output("JRUNTEST_DIAGNOSTICS=$PWD/diagnostics copy/bin/runtest --tool t");
    }

    assertThat(sandbox.results("t.sum")).containsExactly("PASS: hello");
    assertThat(sandbox.read("diagnostics")).contains("ecdsa-sha2");
  }

  @Test
  void holdsTheRuntimesLicenceAndNoDanglingLinks() {
    assertThat(sandbox.read("copy/share/dejagnu/runtime/legal/java.base/LICENSE"))
        .containsIgnoringCase("GNU General Public License");
    assertThat(shell.output("find -L copy -type l")).isEmpty();
  }
}
