package org.jruntest.report.file;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;

/** Output whose failures throw {@link FileException}, which no {@code PrintWriter} swallows. */
public final class DescriptorOutput extends OutputStream {
  private final String name;
  private final Descriptor descriptor;

  private DescriptorOutput(String name, Descriptor descriptor) {
    this.name = name;
    this.descriptor = descriptor;
  }

  /** A buffered writer of UTF-8; the name is for messages. */
  public static Writer writer(String name, Descriptor descriptor) {
    return new BufferedWriter(
        new OutputStreamWriter(new DescriptorOutput(name, descriptor), StandardCharsets.UTF_8));
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      descriptor.write(bytes, offset, length);
    } catch (PosixException e) {
      // A reader that has seen enough, such as "head", must not change the exit status.
      if (e.errno() != Errno.EPIPE) {
        throw new FileException("write", name, e);
      }
    }
  }

  @Override
  public void close() {
    try {
      descriptor.close();
    } catch (PosixException e) {
      throw new FileException("write", name, e);
    }
  }
}
