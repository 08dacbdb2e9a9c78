package org.jruntest.expect.log;

import java.io.OutputStream;
import org.jruntest.posix.Descriptor;

/** An unbuffered stream that owns its descriptor. Failures throw {@link PosixException}. */
public final class DescriptorStream extends OutputStream {
  private final Descriptor descriptor;

  public DescriptorStream(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    descriptor.write(bytes, offset, length);
  }

  @Override
  public void close() {
    descriptor.close();
  }
}
