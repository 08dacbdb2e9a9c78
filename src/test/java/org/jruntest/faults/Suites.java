package org.jruntest.faults;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;

/** What the tests of faults have in common. */
final class Suites {
  private Suites() {}

  /** A suite for the tool {@code t}, as yet without scripts, in a folder with room beside it. */
  static Sandbox empty(Path parent) {
    return new Sandbox(parent.resolve("run")).withEmptySuite("t");
  }

  /** Runs a shell command, in which {@code "$0"} is the launcher. */
  static Sandbox.Result shell(Sandbox sandbox, String command) {
    return sandbox.run("/bin/sh", "-c", command, Sandbox.RUNTEST);
  }

  /** Waits for the end of the process whose id is in the file. An unreaped orphan has ended. */
  static void assertEnds(Sandbox sandbox, String pidFile) {
    String state = "/proc/$(cat " + pidFile + ")/status";
    assertThat(sandbox.read(pidFile)).matches("\\d+\n");
    assertThat(
            shell(
                    sandbox,
                    "for i in $(seq 200); do grep -qs '^State:.[^Z]' "
                        + state
                        + " || exit 0; sleep 0.1; done; exit 1")
                .status())
        .isZero();
  }
}
