package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads the speed that a serial line really has, which a driver may have rounded or kept. */
public final class LineSpeed {
  /** On every processor the structure has this size, and ends with the speed of output. */
  private static final int STRUCTURE_SIZE = 44;

  private LineSpeed() {}

  /** In bits per second. */
  public static int of(Descriptor line) {
    long request = Processor.own().terminal.requests().getModesAndSpeeds();
    byte[] structure = new byte[STRUCTURE_SIZE];
    NativeCalls.check(DescriptorCalls.ioctl(line.number(), request, structure));
    return ByteBuffer.wrap(structure)
        .order(ByteOrder.nativeOrder())
        .getInt(STRUCTURE_SIZE - Integer.BYTES);
  }
}
