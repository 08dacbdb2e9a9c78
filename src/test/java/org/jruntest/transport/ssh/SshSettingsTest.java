package org.jruntest.transport.ssh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.jruntest.transport.Endpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SshSettingsTest {
  @TempDir Path home;

  private SshSettings settings(String host, String options) throws IOException {
    List<String> words = options.isEmpty() ? List.of() : List.of(options.split(" "));
    return new SshSettings(
        host, new SshArguments(words), home, home.resolve("work"), home.resolve("etc/ssh_config"));
  }

  @Test
  void optionsComeBeforeTheConfigurationAndFirstValuesCount() throws IOException {
    new Sandbox(home)
        .write(".ssh/more/pi", "Host pi? !pi9\n  HostName %h.lab  # the bench\n  Port=2222\n")
        .write(
            ".ssh/config",
            "Include more/*\nHost *\n User ci\n Port 1\n IdentityFile \"~/%r key\"\n");

    SshSettings pi = settings("pi4", "-l root -ikey");

    assertThat(pi.endpoint()).isEqualTo(new Endpoint("pi4.lab", 2222));
    assertThat(pi.user()).isEqualTo("root");
    assertThat(pi.files("identityfile"))
        .containsExactly(home.resolve("work/key"), home.resolve("root key"));
    assertThat(pi.beyondReach()).isEmpty();
    assertThat(settings("pi9", "").endpoint()).isEqualTo(new Endpoint("pi9", 1));
    assertThat(settings("pi4", "-F none").endpoint()).isEqualTo(new Endpoint("pi4", 22));
  }

  @ParameterizedTest
  @CsvSource({
    "-J gate, -J",
    "-oProxyCommand=nc, proxycommand",
    "-qA, -A",
    "-oCheckHostIP=yes, checkhostip",
    "-oRevokedHostKeys=list, revokedhostkeys",
    "-oPaswordAuthentication=no, paswordauthentication",
    "-oStrictHostKeyChecking=perhaps, stricthostkeychecking",
    "-oIdentityFile=~other/key, identityfile",
    "-c chacha20-poly1305@openssh.com, ciphers",
    "-i %C, identityfile"
  })
  void namesWhatOnlyTheProgramCanDo(String options, String reason) throws IOException {
    assertThat(settings("pi", options).beyondReach()).containsExactly(reason);
  }

  @Test
  void followsTheUsualOptions() throws IOException {
    String options = "-qxC -P 22 -oBatchMode=yes -o ForwardAgent=no -o HostKeyAlgorithms=+ssh-rsa";

    assertThat(settings("pi", options).beyondReach()).isEmpty();
  }

  @Test
  void passesOverOtherHostsSettings() throws IOException {
    new Sandbox(home).write(".ssh/config", "Host far\n ProxyJump gate\n");

    assertThat(settings("near", "").beyondReach()).isEmpty();
    assertThat(settings("far", "").beyondReach()).containsExactly("proxyjump");
  }

  @ParameterizedTest
  @CsvSource({
    "-i, needs a value",
    "-o Port, needs a value",
    "stray, not an option",
    "-F absent, cannot read"
  })
  void rejectsBadOptions(String options, String message) {
    assertThatThrownBy(() -> settings("pi", options)).hasMessageContaining(message);
  }

  @Test
  void givesEachProgramItsOwnSpelling() throws IOException {
    SshArguments arguments =
        new SshArguments(List.of("-P22", "-l", "me", "-Op", "-t", "-i", "key"));

    assertThat(arguments.forSsh()).containsExactly("-p", "22", "-l", "me", "-t", "-i", "key");
    assertThat(arguments.forScp())
        .containsExactly("-P", "22", "-o", "User=me", "-O", "-p", "-i", "key");
  }

  @Test
  void readsQuotesEscapesAndTimes() throws IOException {
    new Sandbox(home)
        .write(
            ".ssh/config",
            """
        IdentityFile = 'a b'/"c d"\\ e#f  # a comment\r
        IdentityFile 100%%
        ServerAliveInterval 1m30s
        ConnectTimeout none
        ChallengeResponseAuthentication no
        """);

    SshSettings pi = settings("pi", "");

    assertThat(pi.files("identityfile"))
        .containsExactly(home.resolve("work/a b/c d e#f"), home.resolve("work/100%"));
    assertThat(pi.seconds("serveraliveinterval", 1)).isEqualTo(90);
    assertThat(pi.seconds("connecttimeout", 7)).isEqualTo(7);
    assertThat(pi.isOn("kbdinteractiveauthentication", true)).isFalse();
    assertThat(pi.beyondReach()).isEmpty();
  }

  @Test
  void followsMatchLinesAndTheSystemsFile() throws IOException {
    new Sandbox(home)
        .write(
            ".ssh/config",
            "Host pi\n HostName pi.lab\nMatch host *.LAB !user root\n Port 2\nMatch host far exec false\n Port 3\n")
        .write("etc/ssh_config", "Include */*.conf\nSendEnv LANG\nPort 4\n")
        .write("etc/more/policy.conf", "Match final host pi.lab\n PasswordAuthentication no\n");

    assertThat(settings("pi", "-l ci").endpoint().port()).isEqualTo(2);
    assertThat(settings("pi", "-l root").endpoint().port()).isEqualTo(4);
    assertThat(settings("pi", "").isOn("passwordauthentication", true)).isFalse();
    assertThat(settings("pi", "-F none").isOn("passwordauthentication", true)).isTrue();
    assertThat(settings("pi", "").beyondReach()).isEmpty();
    assertThat(settings("far", "").beyondReach()).containsExactly("match exec");
  }

  @Test
  void leavesOutTheAlgorithmsThatAWildcardForbids() {
    assertThat(Algorithms.choose("kexalgorithms", "-diffie-*,ecdh-*"))
        .isNotEmpty()
        .allMatch(name -> name.startsWith("curve"));
    assertThat(Algorithms.choose("hostkeyalgorithms", "^ssh-rsa"))
        .startsWith("ssh-rsa")
        .contains("ssh-ed25519");
    assertThat(Algorithms.choose("macs", "umac-64@openssh.com,hmac-sha1"))
        .containsExactly("hmac-sha1");
  }
}
