package org.jruntest.report;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;

/** Writes the text that is meant for the user to the process's standard output and error. */
public final class Console implements Listener {
  private final Descriptor output = Descriptor.of(1);
  private final Descriptor error = Descriptor.of(2);

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text) {
      if (text.destination() == Destination.STANDARD_OUTPUT) {
        write(output, text.bytes());
      } else if (text.destination() == Destination.STANDARD_ERROR) {
        write(error, text.bytes());
      }
    }
  }

  private static void write(Descriptor stream, byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (PosixException ignored) {
      // The results are in the files, so a run outlives the reader of its console.
    }
  }
}
