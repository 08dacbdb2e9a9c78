package org.jruntest.tcl.io.channel;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;

/** A device over one descriptor, which it owns. */
public class DescriptorDevice implements Device {
  private final Descriptor descriptor;

  public DescriptorDevice(Descriptor descriptor) {
    this.descriptor = descriptor;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    return descriptor.read(buffer, offset, length);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    return descriptor.writeSome(bytes, offset, length);
  }

  @Override
  public void close() {
    descriptor.close();
  }

  @Override
  public Descriptor descriptor(Direction side) {
    return descriptor;
  }

  @Override
  public void setBlocking(boolean blocking) {
    descriptor.setBlocking(blocking);
  }

  @Override
  public long seek(long offset, Descriptor.Origin origin) {
    return descriptor.seek(offset, origin);
  }

  @Override
  public void truncate(long length) {
    FileChanges.truncate(descriptor, length);
  }
}
