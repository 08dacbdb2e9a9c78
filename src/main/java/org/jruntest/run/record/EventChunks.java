package org.jruntest.run.record;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/** Packs events into chunks of bytes, so that little of a script's output is in memory at once. */
final class EventChunks implements Listener {
  private static final int CHUNK_BYTES = 64 << 10;

  private final Consumer<byte[]> store;
  private @Nullable Chunk filling;

  /** A buffer that takes no lock for each byte. */
  private static final class Chunk extends OutputStream {
    final DataOutputStream data = new DataOutputStream(this);
    private byte[] bytes = new byte[256];
    private int size;

    @Override
    public void write(int value) {
      reserve(1);
      bytes[size++] = (byte) value;
    }

    @Override
    public void write(byte[] more, int offset, int length) {
      reserve(length);
      System.arraycopy(more, offset, bytes, size, length);
      size += length;
    }

    private void reserve(int more) {
      if (more > bytes.length - size) {
        bytes = Arrays.copyOf(bytes, Math.max(size + more, 2 * size));
      }
    }
  }

  EventChunks(Consumer<byte[]> store) {
    this.store = store;
  }

  @Override
  public void on(Event event) {
    Chunk chunk = filling == null ? new Chunk() : filling;
    filling = chunk;
    try {
      EventCodec.write(event, chunk.data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (chunk.size >= CHUNK_BYTES) {
      flush();
    }
  }

  /** Hands what has been collected to the store. */
  void flush() {
    if (filling != null) {
      store.accept(Arrays.copyOf(filling.bytes, filling.size));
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
