package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Runs shell commands on a board. One thread uses it at a time. */
public interface CommandRunner {
  /** A command that was still running at its limit, on a board that still answers. */
  final class Overrun extends IOException {
    private static final long serialVersionUID = 1;

    public Overrun() {
      super("program timed out");
    }
  }

  /**
   * Runs text for a POSIX shell, and returns its exit status: 128 and the number after a signal.
   *
   * @param input what the command reads; null for nothing
   * @param output gets its output and errors
   * @throws IOException with the cause, if the command did not run to its end
   */
  int run(String command, @Nullable InputStream input, OutputStream output, TimeLimit limit)
      throws IOException;
}
