package org.jruntest.posix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LaunchTest {
  @TempDir Path directory;

  private Launch launch(String... words) {
    return new Launch(
        Arrays.stream(words).map(word -> word.getBytes(UTF_8)).toList(),
        List.of("PATH=bin:/usr/bin:/bin".getBytes(UTF_8), "WORD=caf\u00e9".getBytes(UTF_8)),
        directory.toString().getBytes(UTF_8));
  }

  private static String readAll(Descriptor source) {
    byte[] buffer = new byte[1000];
    int length = 0;
    for (int count; (count = source.read(buffer, length, buffer.length - length)) > 0; ) {
      length += count;
    }
    source.close();
    return new String(buffer, 0, length, UTF_8);
  }

  private static String outputOf(Launch launch) {
    Descriptor.Pair pipe = Descriptor.pipe();
    ChildProcess child = launch.redirect(1, pipe.writer()).start();
    pipe.writer().close();
    String output = readAll(pipe.reader());
    child.waitFor();
    return output;
  }

  @Test
  void runsAScriptFromTheGivenPathDirectoryAndEnvironment() throws IOException {
    Path script = Files.createDirectory(directory.resolve("bin")).resolve("greet");
    Files.writeString(script, "echo $WORD $1");
    assertThatThrownBy(() -> launch("greet").start()).hasMessage("permission denied");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    assertThat(outputOf(launch("greet", "noir"))).isEqualTo("caf\u00e9 noir\n");
  }

  @Test
  void reportsAMissingProgram() {
    assertThatThrownBy(() -> launch("no-such-program").start())
        .hasMessage("no such file or directory");
  }

  @Test
  void givesAControllingTerminalOfTheSetSize() {
    Pty pty = Pty.open();
    new WindowSize(7, 33).applyTo(pty.master());
    ChildProcess child = launch("sh", "-c", "stty size </dev/tty; exit 3").onTerminal(pty).start();
    assertThat(readAll(pty.master())).isEqualTo("7 33\r\n");
    assertThat(child.waitFor()).isEqualTo(ExitStatus.exited(3));
  }

  @Test
  void tellsDeathBySignalFromAnExitCode() {
    assertThat(launch("sh", "-c", "kill -PIPE $$").start().waitFor(Deadline.NEVER))
        .isEqualTo(new ExitStatus(0, Signal.SIGPIPE.number()));
  }

  @Test
  void ignoresSignalsOnRequest() {
    assertThat(outputOf(launch("sh", "-c", "kill -HUP $$; echo alive").ignoring(Signal.SIGHUP)))
        .isEqualTo("alive\n");
  }

  @Test
  void killsAWholeGroupThatIgnoresTheFirstSignal() {
    Descriptor.Pair pipe = Descriptor.pipe();
    ChildProcess child =
        launch("sh", "-c", "trap '' TERM; sleep 1000 & echo started; wait")
            .inNewProcessGroup()
            .redirect(1, pipe.writer())
            .start();
    pipe.writer().close();
    assertThat(pipe.reader().awaitReadable(Deadline.NEVER)).isTrue();
    assertThat(child.waitFor(Deadline.afterMillis(1))).isNull();
    assertThat(child.terminate(Signal.SIGTERM, Deadline.afterMillis(1)).signal()).isEqualTo(9);
    assertThat(readAll(pipe.reader())).isEqualTo("started\n");
  }
}
