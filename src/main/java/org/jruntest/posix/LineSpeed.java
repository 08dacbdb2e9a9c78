package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the speed that a serial line really has, which a driver may have rounded or kept. */
public final class LineSpeed {
  /** Both requests give a structure of this size, which ends with the speed of output. */
  private static final int STRUCTURE_SIZE = 44;

  private static final long TCGETS2 = 0x802c542aL;
  private static final long POWER_TCGETS = 0x402c7413L;

  private LineSpeed() {}

  /** In bits per second. */
  public static int of(Descriptor line) {
    long request = System.getProperty("os.arch").startsWith("ppc") ? POWER_TCGETS : TCGETS2;
    byte[] structure = new byte[STRUCTURE_SIZE];
    NativeCalls.check(DescriptorCalls.ioctl(line.number(), request, structure));
    return ByteBuffer.wrap(structure)
        .order(ByteOrder.nativeOrder())
        .getInt(STRUCTURE_SIZE - Integer.BYTES);
  }
}
