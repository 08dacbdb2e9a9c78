package org.jruntest.expect.spawn;

import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.io.channel.DescriptorDevice;

/** A program's output through a pipe, with lines ending in CR LF as they do through a pty. */
final class PipedOutput extends DescriptorDevice {
  private boolean owesNewline;

  PipedOutput(Descriptor pipe) {
    super(pipe);
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (owesNewline) {
      owesNewline = false;
      buffer[offset] = '\n';
      return 1;
    }
    byte[] raw = new byte[Math.max(1, length / 2)];
    int count = super.read(raw, 0, raw.length);
    int end = offset;
    for (int i = 0; i < count; i++) {
      if (raw[i] == '\n') {
        buffer[end++] = '\r';
        owesNewline = length == 1;
      }
      if (!owesNewline) {
        buffer[end++] = raw[i];
      }
    }
    return count <= 0 ? count : end - offset;
  }
}
