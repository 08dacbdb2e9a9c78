package org.jruntest.report.file;

import java.io.InputStream;
import org.jruntest.posix.Descriptor;

/** The bytes of a blocking descriptor, which its owner closes. */
public final class DescriptorInput extends InputStream {
  private final Descriptor descriptor;

  public DescriptorInput(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public int read() {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (length == 0) {
      return 0;
    }
    int count = descriptor.read(buffer, offset, length);
    return count == 0 ? -1 : count;
  }

  /** Gzip looks for a further member only if more input may follow. */
  @Override
  public int available() {
    return 1;
  }
}
