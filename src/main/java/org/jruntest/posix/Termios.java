package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A copy of a terminal's settings. It has the kernel's layout, which unlike the C library's is the
 * same under glibc and musl.
 */
public final class Termios {
  private static final long TCGETS = 0x5401;
  private static final long TCSETS = 0x5402;
  private static final int STRUCTURE_SIZE = 36;
  private static final int CHARACTERS_OFFSET = 17;

  /** The four words of flags. */
  public enum Modes {
    INPUT,
    OUTPUT,
    CONTROL,
    LOCAL
  }

  private final ByteBuffer structure;

  private Termios(byte[] bytes) {
    structure = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  public static Termios of(Descriptor terminal) {
    byte[] bytes = new byte[STRUCTURE_SIZE];
    NativeCalls.check(DescriptorCalls.ioctl(terminal.number(), TCGETS, bytes));
    return new Termios(bytes);
  }

  public void applyTo(Descriptor terminal) {
    NativeCalls.check(DescriptorCalls.ioctl(terminal.number(), TCSETS, structure.array()));
  }

  /** Holds a serial line low for a moment. */
  public static void sendBreak(Descriptor terminal) {
    NativeCalls.check(DescriptorCalls.tcsendbreak(terminal.number(), 0));
  }

  public int flags(Modes modes) {
    return structure.getInt(modes.ordinal() * Integer.BYTES);
  }

  /** Replaces the bits under the mask. */
  public void setFlags(Modes modes, int mask, int bits) {
    structure.putInt(modes.ordinal() * Integer.BYTES, (flags(modes) & ~mask) | bits);
  }

  /** Sets an entry of {@code c_cc}. */
  public void setControlCharacter(int index, int value) {
    structure.put(CHARACTERS_OFFSET + index, (byte) value);
  }
}
