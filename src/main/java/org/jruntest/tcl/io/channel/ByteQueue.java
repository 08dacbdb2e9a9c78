package org.jruntest.tcl.io.channel;

import java.util.Arrays;
import org.jruntest.tcl.value.Value;

/** Bytes that are added at the end and taken from the start. Its users work on the array itself. */
final class ByteQueue {
  byte[] bytes = {};
  int start;
  int end;

  int size() {
    return end - start;
  }

  void clear() {
    start = 0;
    end = 0;
  }

  /** Makes room for so many bytes after {@link #end}; both indexes may move. */
  void reserve(int count) {
    int size = size();
    if (size == 0) {
      clear();
    }
    if (bytes.length - end < count) {
      Value.checkLength((long) size + count);
      byte[] target = size + count <= bytes.length ? bytes : new byte[size + Math.max(size, count)];
      System.arraycopy(bytes, start, target, 0, size);
      bytes = target;
      start = 0;
      end = size;
    }
  }

  void add(byte[] source, int offset, int length) {
    reserve(length);
    System.arraycopy(source, offset, bytes, end, length);
    end += length;
  }

  byte[] take(int count) {
    start += count;
    return Arrays.copyOfRange(bytes, start - count, start);
  }
}
