package org.jruntest.report.compare;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Numbers distinct strings from 0, in the order in which they come. They are packed into a few
 * arrays, because as a million small objects they cost more to collect than to read.
 */
final class NameTable {
  private static final int FIRST_CAPACITY = 1 << 10;
  private static final int FREE = -1;

  private final CRC32 checksum = new CRC32();
  private byte[] text = new byte[FIRST_CAPACITY];

  /** A name's bytes lie between its start and the next one's. */
  private int[] starts = new int[FIRST_CAPACITY + 1];

  private int[] hashes = new int[FIRST_CAPACITY];

  /** An open hash table of numbers, at most half full. */
  private int[] slots = freeSlots(2 * FIRST_CAPACITY);

  private int size;

  int numberOf(String name) {
    if (size == hashes.length) {
      grow();
    }
    byte[] bytes = name.getBytes(StandardCharsets.UTF_8);
    checksum.reset();
    checksum.update(bytes);
    int hash = (int) checksum.getValue();
    int slot = wrap(hash);
    while (slots[slot] != FREE && !holds(slots[slot], hash, bytes)) {
      slot = wrap(slot + 1);
    }
    if (slots[slot] == FREE) {
      slots[slot] = append(hash, bytes);
    }
    return slots[slot];
  }

  String name(int number) {
    return new String(
        text, starts[number], starts[number + 1] - starts[number], StandardCharsets.UTF_8);
  }

  private boolean holds(int number, int hash, byte[] bytes) {
    return hashes[number] == hash
        && Arrays.equals(text, starts[number], starts[number + 1], bytes, 0, bytes.length);
  }

  private int append(int hash, byte[] bytes) {
    int end = Math.addExact(starts[size], bytes.length);
    if (end > text.length) {
      text = Arrays.copyOf(text, Math.addExact(end, end / 2));
    }
    System.arraycopy(bytes, 0, text, starts[size], bytes.length);
    hashes[size] = hash;
    starts[size + 1] = end;
    return size++;
  }

  private void grow() {
    hashes = Arrays.copyOf(hashes, 2 * size);
    starts = Arrays.copyOf(starts, hashes.length + 1);
    slots = freeSlots(2 * hashes.length);
    for (int number = 0; number < size; number++) {
      int slot = wrap(hashes[number]);
      while (slots[slot] != FREE) {
        slot = wrap(slot + 1);
      }
      slots[slot] = number;
    }
  }

  private int wrap(int slot) {
    return slot & (slots.length - 1);
  }

  private static int[] freeSlots(int count) {
    int[] slots = new int[count];
    Arrays.fill(slots, FREE);
    return slots;
  }
}
