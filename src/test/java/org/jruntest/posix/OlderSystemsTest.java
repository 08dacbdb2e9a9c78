package org.jruntest.posix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What stands in for the calls that older C libraries and kernels lack. */
class OlderSystemsTest {
  @TempDir Path folder;

  private ChildProcess start(Path directory, @Nullable Pty pty, String... words) {
    assumeTrue(SteppedSpawn.IS_AVAILABLE);
    ChildSetup setup =
        new ChildSetup(
            directory.toString().getBytes(UTF_8),
            ChildSetup.Grouping.SESSION,
            pty,
            new Descriptor[3],
            SignalSets.ALL,
            SignalSets.of(Signal.SIGUSR1));
    List<byte[]> arguments = Stream.of(words).map(NativeCalls::bytes).toList();
    List<byte[]> environment = List.of(NativeCalls.bytes("odd-name=1"));
    return new ChildProcess(
        SteppedSpawn.start(setup, arguments.get(0), arguments, environment), true);
  }

  private String outputOf(String... words) {
    Pty pty = Pty.open();
    ChildProcess child = start(folder, pty, words);
    byte[] buffer = new byte[1000];
    int length = 0;
    try (Descriptor master = pty.master()) {
      for (int count; (count = master.read(buffer, length, buffer.length - length)) > 0; ) {
        length += count;
      }
      assertThat(child.waitFor()).isEqualTo(ExitStatus.exited(0));
    }
    return new String(buffer, 0, length, UTF_8);
  }

  @Test
  void aChildGetsItsTerminalDirectoryAndSignals() throws IOException {
    assertThat(outputOf("/bin/sh", "-c", "kill -USR1 $$; pwd -P >/dev/tty"))
        .isEqualTo(folder.toRealPath() + "\r\n");
    assertThat(start(folder, null, "/bin/sh", "-c", "kill -TERM $$").waitFor())
        .isEqualTo(ExitStatus.killedBy(Signal.SIGTERM));
  }

  @Test
  void aChildGetsExactlyItsEnvironment() {
    assertThat(outputOf("/usr/bin/env")).isEqualTo("odd-name=1\r\n");
  }

  @Test
  void whatStopsAStartIsReported() {
    assertThatThrownBy(() -> start(folder, null, "./missing")).hasMessage(Errno.ENOENT.message());
    assertThatThrownBy(() -> start(Path.of("/dev/null"), null, "/bin/true"))
        .hasMessage(Errno.ENOTDIR.message());
  }

  @Test
  void aFileWithoutANameHoldsWhatIsWritten() {
    try (Descriptor file = FileChanges.openUnlinked()) {
      file.write(new byte[] {1, 2});
      file.seek(0, Descriptor.Origin.START);
      assertThat(file.readExactly(2)).containsExactly(1, 2);
      assertThat(
              FileQueries.status(NativeCalls.bytes("/proc/self/fd/" + file.number()), true)
                  .linkCount())
          .isZero();
    }
  }
}
