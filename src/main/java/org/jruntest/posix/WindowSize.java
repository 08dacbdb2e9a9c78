package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A terminal's size in characters. */
public record WindowSize(int rows, int columns) {
  private static final long TIOCGWINSZ = Processor.own().terminal.requests().getSize();
  private static final long TIOCSWINSZ = Processor.own().terminal.requests().setSize();
  private static final int STRUCTURE_SIZE = 8;

  public static WindowSize of(Descriptor terminal) {
    byte[] structure = new byte[STRUCTURE_SIZE];
    NativeCalls.check(DescriptorCalls.ioctl(terminal.number(), TIOCGWINSZ, structure));
    ByteBuffer fields = fields(structure);
    return new WindowSize(fields.getChar(), fields.getChar());
  }

  public void applyTo(Descriptor terminal) {
    byte[] structure = new byte[STRUCTURE_SIZE];
    fields(structure).putChar((char) rows).putChar((char) columns);
    NativeCalls.check(DescriptorCalls.ioctl(terminal.number(), TIOCSWINSZ, structure));
  }

  private static ByteBuffer fields(byte[] structure) {
    return ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
  }
}
