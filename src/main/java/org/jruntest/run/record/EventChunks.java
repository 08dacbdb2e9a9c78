package org.jruntest.run.record;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Consumer;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/** Packs events into chunks of bytes, so that little of a script's output is in memory at once. */
final class EventChunks implements Listener {
  private static final int CHUNK_BYTES = 64 << 10;

  private final Consumer<byte[]> store;
  private @Nullable ByteArrayOutputStream filling;

  EventChunks(Consumer<byte[]> store) {
    this.store = store;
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

  /** Hands what has been collected to the store. */
  void flush() {
    if (filling != null) {
      store.accept(filling.toByteArray());
      filling = null;
    }
  }

  static void replay(byte[] chunk, Listener listener) {
    try (DataInputStream in = new DataInputStream(new ByteArrayInputStream(chunk))) {
      while (in.available() > 0) {
        listener.on(EventCodec.read(in));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
