package org.jruntest.report;

import java.util.Objects;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jspecify.annotations.Nullable;

/** Writes one destination's text, unbuffered, to the file that was last opened for it. */
final class OutputFile implements Listener, AutoCloseable {
  private static final int PERMISSIONS = 0666;

  /** Appending keeps what a suite's own children add to the file. */
  private static final int FLAGS =
      OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE | OpenFlags.APPEND;

  private record Open(Event.FileOpened request, Descriptor descriptor) {}

  private final Destination destination;
  private @Nullable Open open;

  OutputFile(Destination destination) {
    this.destination = destination;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text && text.destination() == destination) {
      write(text.bytes());
    } else if (event instanceof Event.FileOpened request && request.destination() == destination) {
      close();
      open = new Open(request, create(request));
    }
  }

  boolean isOpen() {
    return open != null;
  }

  private static Descriptor create(Event.FileOpened request) {
    try {
      return Descriptor.open(request.encoding().apply(request.path()), FLAGS, PERMISSIONS);
    } catch (PosixException e) {
      throw new ReportException(request.path(), e);
    }
  }

  /** The text in the encoding of the run that opened the file. */
  byte[] encode(String text) {
    return Objects.requireNonNull(open).request().encoding().apply(text);
  }

  void write(byte[] bytes) {
    Open file = open;
    if (file != null) {
      try {
        file.descriptor().write(bytes);
      } catch (PosixException e) {
        throw new ReportException(file.request().path(), e);
      }
    }
  }

  @Override
  public void close() {
    Open file = open;
    open = null;
    if (file != null) {
      try {
        file.descriptor().close();
      } catch (PosixException e) {
        throw new ReportException(file.request().path(), e);
      }
    }
  }
}
