package org.jruntest.transport;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;

/** Streams on blocking descriptors. Closing the stream closes the descriptor. */
public final class DescriptorStreams {
  private DescriptorStreams() {}

  static InputStream reading(Descriptor descriptor) {
    return new ChunkedInput() {
      @Override
      public int read(byte[] target, int offset, int length) throws IOException {
        try {
          int count = descriptor.read(target, offset, length);
          return count == 0 && length > 0 ? -1 : count;
        } catch (PosixException e) {
          throw new IOException(e.getMessage(), e);
        }
      }

      @Override
      public void close() {
        descriptor.close();
      }
    };
  }

  public static OutputStream writing(Descriptor descriptor) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
      }

      // Synchronized with close, so that no write goes to a number that has been reassigned.
      @Override
      public synchronized void write(byte[] source, int offset, int length) throws IOException {
        try {
          descriptor.write(source, offset, length);
        } catch (PosixException e) {
          throw new IOException(e.getMessage(), e);
        }
      }

      @Override
      public synchronized void close() {
        descriptor.close();
      }
    };
  }
}
