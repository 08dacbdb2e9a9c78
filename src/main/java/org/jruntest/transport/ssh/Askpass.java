package org.jruntest.transport.ssh;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Map;

/** Lets OpenSSH's programs, which have no terminal to ask on, get a board's secrets. */
final class Askpass {
  /** Only the board's own question gets the password, and not that of a host on the way. */
  private static final String SCRIPT =
      """
      #!/bin/sh
      set -f
      case $1 in
        'Enter passphrase for '*) printf '%s\\n' "$JRUNTEST_SSH_PASSPHRASE"; exit ;;
      esac
      for host in $JRUNTEST_SSH_HOSTS; do
        case $1 in
          *"@$host's password: " | *"@$host) "[Pp]assword: | *"@$host) "[Pp]'assword: ' | *"@$host) Password for "*)
            printf '%s\\n' "$JRUNTEST_SSH_PASSWORD"; exit ;;
        esac
      done
      exit 1
      """;

  private Askpass() {}

  /** Writes the program, which holds no secret, and returns the variables that make ssh use it. */
  static Map<String, String> install(
      Path program, SshSettings settings, String password, String passphrase) throws IOException {
    Files.writeString(program, SCRIPT);
    Files.setPosixFilePermissions(program, PosixFilePermissions.fromString("rwx------"));
    String host = settings.get("hostkeyalias", settings.hostName());
    return Map.of(
        "SSH_ASKPASS",
        program.toString(),
        "SSH_ASKPASS_REQUIRE",
        "force",
        "JRUNTEST_SSH_HOSTS",
        host + " " + host.toLowerCase(Locale.ROOT),
        "JRUNTEST_SSH_PASSWORD",
        password,
        "JRUNTEST_SSH_PASSPHRASE",
        passphrase);
  }
}
