package org.jruntest.report.merge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.report.ShardMark;
import org.jruntest.report.file.FileException;

/** A shard's {@code .sum} or {@code .log}, indexed by its marks. The text stays on the disk. */
final class ShardFile {
  private static final int BLOCK_BYTES = 1 << 16;
  private static final int LONGEST_MARK = 80;
  private static final List<Integer> BEFORE_ALL = List.of(-1, 0, 0);

  final String name;
  final List<Section> sections = new ArrayList<>();

  /** The positions of the parts in which a Tcl error ended a script, in order. */
  final List<List<Integer>> errors = new ArrayList<>();

  /** How many files each split script picked, by its variant and script. */
  final Map<List<Integer>, Integer> picks = new HashMap<>();

  /** What its scripts used, in Base64; empty if the suite is independent, and in a log. */
  final StringBuilder state = new StringBuilder();

  int format;
  int number;
  int count;

  private final Descriptor file;
  private boolean finished;
  private ShardMark.Kind kind = ShardMark.Kind.COMMON;
  private List<Integer> position = BEFORE_ALL;
  private long sectionStart;

  /** Indexes the open file, which the caller closes. */
  ShardFile(String name, Descriptor file) {
    this.name = name;
    this.file = file;
    try {
      scan();
    } catch (PosixException e) {
      throw new FileException("read", name, e);
    }
    if (count == 0) {
      throw new FileException(name + " is not from a run with --shard");
    } else if (!finished) {
      throw new FileException("shard " + number + "/" + count + " did not finish: " + name);
    }
  }

  /** A tool's last line may lack its newline, so a mark in a log need not start a line. */
  private void scan() {
    byte[] block = new byte[BLOCK_BYTES];
    StringBuilder line = new StringBuilder();
    long offset = 0;
    for (int length; (length = file.read(block, 0, block.length)) > 0; ) {
      for (int i = 0; i < length; i++) {
        offset++;
        line.append((char) (block[i] & 0xFF));
        if (block[i] == '\n') {
          inspect(line, offset);
          line.setLength(0);
        } else if (line.length() > BLOCK_BYTES) {
          line.delete(0, line.length() - LONGEST_MARK);
        }
      }
    }
  }

  private void inspect(StringBuilder line, long lineEnd) {
    if (kind == ShardMark.Kind.CONTEXT && line.indexOf(ShardMark.STATE) == 0) {
      state.append(line.substring(ShardMark.STATE.length()).strip());
      return;
    }
    int at = line.indexOf(ShardMark.PREFIX, Math.max(0, line.length() - LONGEST_MARK));
    ShardMark mark = at < 0 ? null : ShardMark.parse(line.substring(at));
    if (mark == null) {
      return;
    }
    if (kind != ShardMark.Kind.CONTEXT) {
      sections.add(new Section(this, kind, position, sectionStart, lineEnd - (line.length() - at)));
    }
    sectionStart = lineEnd;
    List<Integer> numbers = mark.numbers();
    kind = ShardMark.Kind.CONTEXT;
    switch (mark.kind()) {
      case START -> start(numbers);
      case ERROR -> errors.add(position);
      case PICKS -> picks.put(numbers.subList(0, 2), numbers.get(2));
      case FINISHED -> finished = true;
      case CONTEXT -> {}
      case PART, COMMON, TOTALS -> {
        kind = mark.kind();
        position = numbers;
      }
    }
  }

  private void start(List<Integer> numbers) {
    if (numbers.get(0) > ShardMark.FORMAT) {
      throw new FileException(
          name + " is in shard format " + numbers.get(0) + ", which needs a newer jruntest");
    }
    format = numbers.get(0);
    number = numbers.get(1);
    count = numbers.get(2);
  }

  void copy(long start, long end, Consumer<byte[]> output) {
    file.seek(start, Descriptor.Origin.START);
    for (long left = end - start; left > 0; ) {
      byte[] block = new byte[(int) Math.min(left, BLOCK_BYTES)];
      int length = file.read(block, 0, block.length);
      if (length <= 0) {
        throw new FileException(name + " changed while it was being merged");
      }
      output.accept(Arrays.copyOf(block, length));
      left -= length;
    }
  }
}
