package org.jruntest.posix;

import com.sun.jna.Native;
import com.sun.jna.Pointer;
import java.util.ArrayList;
import java.util.List;

/** Native memory that is freed all at once. JNA's own {@code Memory} would start a thread. */
final class NativeArena implements AutoCloseable {
  private final List<Pointer> blocks = new ArrayList<>();

  Pointer allocate(int size) {
    long address = Native.malloc(size);
    if (address == 0) {
      throw new PosixException(Errno.ENOMEM);
    }
    Pointer block = new Pointer(address);
    blocks.add(block);
    return block;
  }

  Pointer longs(long... values) {
    Pointer block = allocate(values.length * Long.BYTES);
    block.write(0, values, 0, values.length);
    return block;
  }

  /** Returns a null-terminated array of C strings. */
  Pointer strings(List<byte[]> strings) {
    int tableSize = (strings.size() + 1) * Long.BYTES;
    int size = tableSize;
    for (byte[] string : strings) {
      size += string.length + 1;
    }
    Pointer block = allocate(size);
    long[] table = new long[strings.size() + 1];
    byte[] image = new byte[size];
    int offset = tableSize;
    for (int i = 0; i < strings.size(); i++) {
      byte[] string = strings.get(i);
      table[i] = Pointer.nativeValue(block) + offset;
      System.arraycopy(string, 0, image, offset, string.length);
      offset += string.length + 1;
    }
    block.write(0, image, 0, size);
    block.write(0, table, 0, table.length);
    return block;
  }

  @Override
  public void close() {
    for (Pointer block : blocks) {
      Native.free(Pointer.nativeValue(block));
    }
  }
}
