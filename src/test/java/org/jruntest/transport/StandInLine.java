package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Pty;
import org.jruntest.posix.Termios;

/** A pty pair that plays a serial line with a login at its far end. */
public final class StandInLine implements AutoCloseable {
  private final Pty line = Pty.open();

  /** Keeps the line up while nobody else has it open. */
  private final Descriptor held = line.openSlave();

  private final Console shell;

  public StandInLine(StandInShell board) throws IOException {
    Termios settings = Termios.of(held);
    for (String flag : List.of("isig", "icanon", "iexten", "echo")) {
      settings.setFlag(flag, false);
    }
    settings.applyTo(held);
    // Like a real board, it has said its first words before anyone listens.
    shell = board.onTerminal("read -r first; " + StandInShell.LOGIN);
    Background.start(
        "stand-in",
        () -> {
          try (InputStream from = DescriptorStreams.reading(line.master().duplicate());
              OutputStream to = DescriptorStreams.writing(line.master())) {
            StandInShell.relay(shell, from, to);
          }
        });
  }

  public String device() {
    return line.slaveName();
  }

  @Override
  public void close() {
    held.close();
    shell.close();
  }
}
