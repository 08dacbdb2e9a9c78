package org.jruntest.run.parallel;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/** Events that are kept to be replayed, once. */
final class Spool implements Listener {
  private static final int CHUNK_BYTES = 64 << 10;

  private final Backlog backlog;
  private final List<Supplier<byte[]>> chunks = new ArrayList<>(1);
  private @Nullable ByteArrayOutputStream filling;

  Spool(Backlog backlog) {
    this.backlog = backlog;
  }

  @Override
  public void on(Event event) {
    ByteArrayOutputStream chunk = filling == null ? new ByteArrayOutputStream() : filling;
    filling = chunk;
    try {
      EventCodec.write(event, new DataOutputStream(chunk));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (chunk.size() >= CHUNK_BYTES) {
      flush();
    }
  }

  /** Hands what has been collected to the backlog, which bounds the memory that it takes. */
  void flush() {
    if (filling != null) {
      chunks.add(backlog.keep(filling.toByteArray()));
      filling = null;
    }
  }

  void replay(Listener listener) {
    flush();
    try {
      for (Supplier<byte[]> chunk : chunks) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(chunk.get()));
        while (in.available() > 0) {
          listener.on(EventCodec.read(in));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    chunks.clear();
  }
}
