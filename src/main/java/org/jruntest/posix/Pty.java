package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A pseudo-terminal. Its settings can be changed through the master. */
public record Pty(Descriptor master, String slaveName) {
  private static final long TIOCGPTN = Processor.own().terminal.requests().getNumber();
  private static final long TIOCSPTLCK = Processor.own().terminal.requests().setLock();

  /** Allocates a pty. The caller closes the master. */
  public static Pty open() {
    Descriptor master = openDevice("/dev/ptmx");
    try {
      byte[] number = new byte[Integer.BYTES];
      NativeCalls.check(DescriptorCalls.ioctl(master.number(), TIOCSPTLCK, number));
      NativeCalls.check(DescriptorCalls.ioctl(master.number(), TIOCGPTN, number));
      return new Pty(
          master, "/dev/pts/" + ByteBuffer.wrap(number).order(ByteOrder.nativeOrder()).getInt());
    } catch (PosixException e) {
      master.close();
      throw e;
    }
  }

  /** Opens the slave side in this process. */
  public Descriptor openSlave() {
    return openDevice(slaveName);
  }

  private static Descriptor openDevice(String name) {
    return Descriptor.open(NativeCalls.bytes(name), OpenFlags.READ_WRITE, 0);
  }
}
