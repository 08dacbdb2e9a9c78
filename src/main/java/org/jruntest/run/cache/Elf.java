package org.jruntest.run.cache;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * What an ELF file tells the dynamic loader.
 *
 * @param needed its interpreter and its {@code DT_NEEDED} libraries
 * @param searchPath the folders of its {@code DT_RPATH} and {@code DT_RUNPATH}
 */
record Elf(List<String> needed, List<String> searchPath) {
  private static final int MAGIC = 0x7f454c46;
  private static final int PT_LOAD = 1;
  private static final int PT_DYNAMIC = 2;
  private static final int PT_INTERP = 3;
  private static final int DT_NEEDED = 1;
  private static final int DT_STRTAB = 5;
  private static final int DT_RPATH = 15;
  private static final int DT_RUNPATH = 29;
  private static final int SHT_PROGBITS = 1;
  private static final int SHF_ALLOC = 2;
  private static final int SHF_EXECINSTR = 4;

  /** A stretch of a file. */
  record Range(int start, int end) {}

  private record Segment(int type, long offset, long address, long size) {}

  private static boolean isElf(byte[] bytes) {
    return bytes.length > Integer.BYTES && ByteBuffer.wrap(bytes).getInt() == MAGIC;
  }

  /** A file of another format needs nothing. */
  static Elf of(byte[] bytes) {
    try {
      return isElf(bytes) ? new Reader(bytes).linking() : new Elf(List.of(), List.of());
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw new Doubt("an ELF file is malformed");
    }
  }

  /** Where a program's strings can be: its data sections, or all of it if it has none. */
  static List<Range> dataOf(byte[] bytes) {
    try {
      List<Range> data = isElf(bytes) ? new Reader(bytes).data() : List.of();
      return data.isEmpty() ? List.of(new Range(0, bytes.length)) : data;
    } catch (IndexOutOfBoundsException | ArithmeticException e) {
      throw new Doubt("an ELF file is malformed");
    }
  }

  /** Reads either class and byte order. Most offsets are so many bytes and so many words. */
  private static final class Reader {
    private final ByteBuffer file;
    private final int word;

    Reader(byte[] bytes) {
      file =
          ByteBuffer.wrap(bytes)
              .order(bytes[5] == 2 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
      word = bytes[4] == 2 ? Long.BYTES : Integer.BYTES;
    }

    private long wordAt(long offset) {
      int at = Math.toIntExact(offset);
      return word == Long.BYTES ? file.getLong(at) : Integer.toUnsignedLong(file.getInt(at));
    }

    private String stringAt(long offset) {
      int start = Math.toIntExact(offset);
      int end = start;
      while (file.get(end) != 0) {
        end++;
      }
      return new String(file.array(), start, end - start, ISO_8859_1);
    }

    /** The offsets of the program headers (table 0) or the section headers (table 1). */
    private List<Integer> headers(int table) {
      long first = wordAt(24 + (1L + table) * word);
      int sizeAt = 30 + 3 * word + 4 * table;
      List<Integer> offsets = new ArrayList<>();
      for (long i = 0; i < file.getChar(sizeAt + 2); i++) {
        offsets.add(Math.toIntExact(first + i * file.getChar(sizeAt)));
      }
      return offsets;
    }

    List<Range> data() {
      List<Range> ranges = new ArrayList<>();
      for (int at : headers(1)) {
        if (file.getInt(at + 4) == SHT_PROGBITS
            && (wordAt(at + 8L) & (SHF_ALLOC | SHF_EXECINSTR)) == SHF_ALLOC) {
          int start = Math.toIntExact(wordAt(at + 8 + 2L * word));
          int size = Math.toIntExact(wordAt(at + 8 + 3L * word));
          ranges.add(
              new Range(Objects.checkFromIndexSize(start, size, file.limit()), start + size));
        }
      }
      return ranges;
    }

    Elf linking() {
      List<Segment> segments = new ArrayList<>();
      for (int at : headers(0)) {
        segments.add(
            new Segment(
                file.getInt(at),
                wordAt((long) at + word),
                wordAt(at + 2L * word),
                wordAt(at + 4L * word)));
      }
      Elf elf = new Elf(new ArrayList<>(), new ArrayList<>());
      for (Segment segment : segments) {
        if (segment.type() == PT_INTERP && segment.size() > 0) {
          elf.needed().add(stringAt(segment.offset()));
        } else if (segment.type() == PT_DYNAMIC) {
          readDynamic(segment, segments, elf);
        }
      }
      return elf;
    }

    private void readDynamic(Segment dynamic, List<Segment> segments, Elf elf) {
      List<Long> tags = new ArrayList<>();
      long strings = -1;
      for (long at = dynamic.offset();
          at < dynamic.offset() + dynamic.size() && wordAt(at) != 0;
          at += 2L * word) {
        tags.add(at);
        if (wordAt(at) == DT_STRTAB) {
          strings = offsetOf(wordAt(at + word), segments);
        }
      }
      for (long at : tags) {
        long tag = wordAt(at);
        if (tag == DT_NEEDED) {
          elf.needed().add(stringAt(strings + wordAt(at + word)));
        } else if (tag == DT_RPATH || tag == DT_RUNPATH) {
          elf.searchPath().addAll(List.of(stringAt(strings + wordAt(at + word)).split(":", -1)));
        }
      }
    }

    private static long offsetOf(long address, List<Segment> segments) {
      for (Segment segment : segments) {
        long within = address - segment.address();
        if (segment.type() == PT_LOAD && within >= 0 && within < segment.size()) {
          return segment.offset() + within;
        }
      }
      throw new IndexOutOfBoundsException(address);
    }
  }
}
