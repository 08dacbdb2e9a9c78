package org.jruntest.transport;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Launch;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.Pty;
import org.jruntest.posix.Signal;

/** Starts programs of this machine, in one environment and working directory. */
public final class Programs {
  private final List<byte[]> environment;
  private final byte[] directory;

  /**
   * Describes where programs run.
   *
   * @param environment {@code NAME=value} entries
   */
  public Programs(List<byte[]> environment, byte[] directory) {
    this.environment = environment;
    this.directory = directory.clone();
  }

  /** The same, with these variables as well. */
  public Programs with(Map<String, String> variables) {
    List<byte[]> entries = new ArrayList<>();
    for (byte[] entry : environment) {
      if (!variables.containsKey(new String(entry, StandardCharsets.ISO_8859_1).split("=", 2)[0])) {
        entries.add(entry);
      }
    }
    variables.forEach(
        (name, value) -> entries.add((name + "=" + value).getBytes(StandardCharsets.UTF_8)));
    return new Programs(entries, directory);
  }

  /** Starts a program on pipes, with its errors joined to its output. */
  Console onPipes(List<String> command) throws IOException {
    Descriptor.Pair input = Descriptor.pipe();
    Descriptor.Pair output = Descriptor.pipe();
    try (Descriptor childInput = input.reader();
        Descriptor childOutput = output.writer()) {
      Launch launch = launch(command).inNewSession().redirect(0, childInput);
      launch.redirect(1, childOutput).redirect(2, childOutput);
      return start(command, launch, output.reader(), input.writer());
    }
  }

  /** Starts a program on a terminal of its own. */
  public Console onTerminal(List<String> command) throws IOException {
    Pty pty = Pty.open();
    return start(command, launch(command).onTerminal(pty), pty.master(), pty.master().duplicate());
  }

  /** Runs a program to its end, and returns its exit status. */
  public int run(List<String> command, OutputStream output, TimeLimit limit) throws IOException {
    try (Console program = onPipes(command)) {
      program.endInput();
      program.inbox().takeAll(output, limit);
      return program.exitStatus();
    }
  }

  private Launch launch(List<String> command) {
    List<byte[]> words = new ArrayList<>();
    for (String word : command) {
      words.add(word.getBytes(StandardCharsets.UTF_8));
    }
    return new Launch(words, environment, directory);
  }

  private static Console start(
      List<String> command, Launch launch, Descriptor reader, Descriptor writer)
      throws IOException {
    try {
      return new Running(launch.start(), reader, writer);
    } catch (PosixException e) {
      reader.close();
      writer.close();
      throw new IOException("cannot run " + command.get(0) + ": " + e.getMessage(), e);
    }
  }

  private static final class Running extends Console {
    private static final int GRACE_MILLIS = 1000;

    private final ChildProcess child;
    private final OutputStream output;

    Running(ChildProcess child, Descriptor reader, Descriptor writer) {
      this.child = child;
      this.output = DescriptorStreams.writing(writer);
      inbox().fillFrom(DescriptorStreams.reading(reader));
    }

    @Override
    public OutputStream output() {
      return output;
    }

    @Override
    public int exitStatus() {
      ExitStatus status = child.waitFor();
      return status.shellCode();
    }

    @Override
    protected void disconnect() {
      if (child.tryWait() == null) {
        child.terminate(Signal.SIGHUP, Deadline.afterMillis(GRACE_MILLIS));
      }
      Background.briefly(output::close);
    }
  }
}
