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
}
