package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A copy of a terminal's settings, which have the names that {@code stty} gives them. It has the
 * kernel's layout, which unlike the C library's is the same under glibc and musl.
 */
public final class Termios {
  /** The largest of any processor. */
  static final int STRUCTURE_SIZE = 44;

  private static final Processor.TerminalLayout LAYOUT = Processor.own().terminal;
  private static final int CONTROL_WORD = 2;
  private static final int SMALLEST_CHARACTER = 5;

  private final ByteBuffer structure;

  private Termios(byte[] bytes) {
    structure = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
  }

  public static Termios of(Descriptor terminal) {
    byte[] bytes = new byte[STRUCTURE_SIZE];
    NativeCalls.check(
        DescriptorCalls.ioctl(terminal.number(), LAYOUT.requests().getModes(), bytes));
    return new Termios(bytes);
  }

  public void applyTo(Descriptor terminal) {
    NativeCalls.check(
        DescriptorCalls.ioctl(terminal.number(), LAYOUT.requests().setModes(), structure.array()));
  }

  /** Holds a serial line low for a moment. */
  public static void sendBreak(Descriptor terminal) {
    NativeCalls.check(DescriptorCalls.tcsendbreak(terminal.number(), 0));
  }

  /** Whether there is a flag with the name, and it is on. */
  public boolean hasFlag(String name) {
    int place = placeOf(name);
    return place >= 0 && (word(place / Integer.SIZE) & 1 << (place % Integer.SIZE)) != 0;
  }

  /** Returns false if no flag has the name. */
  public boolean setFlag(String name, boolean on) {
    int place = placeOf(name);
    if (place >= 0) {
      int bit = 1 << (place % Integer.SIZE);
      replaceBits(place / Integer.SIZE, bit, on ? bit : 0);
    }
    return place >= 0;
  }

  /** Sets how many bits a character has, from 5 to 8. */
  public void setCharacterSize(int bits) {
    int shift = LAYOUT.sizeShift();
    replaceBits(CONTROL_WORD, 0b11 << shift, (bits - SMALLEST_CHARACTER) << shift);
  }

  /** Sets an entry of {@code c_cc}; returns false if none has the name. */
  public boolean setControlCharacter(String name, int value) {
    int index = LAYOUT.characters().indexOf(name);
    if (index >= 0) {
      structure.put(LAYOUT.charactersOffset() + index, (byte) value);
    }
    return index >= 0;
  }

  /** The flag's number among the bits of all four words, or -1. */
  private static int placeOf(String name) {
    for (int word = 0; word < LAYOUT.flags().size() && !name.equals("."); word++) {
      int bit = LAYOUT.flags().get(word).indexOf(name);
      if (bit >= 0) {
        return word * Integer.SIZE + bit;
      }
    }
    return -1;
  }

  private int word(int index) {
    return structure.getInt(index * Integer.BYTES);
  }

  private void replaceBits(int index, int mask, int bits) {
    structure.putInt(index * Integer.BYTES, (word(index) & ~mask) | bits);
  }
}
