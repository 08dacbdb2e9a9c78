package org.jruntest.report.merge;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jruntest.report.ShardMark;

/**
 * The text between two marks of a shard's file.
 *
 * @param position its place in the serial run, as the numbers of its mark
 */
record Section(ShardFile file, ShardMark.Kind kind, List<Integer> position, long start, long end)
    implements Comparable<Section> {
  @Override
  public int compareTo(Section other) {
    return ShardMark.compare(position, other.position);
  }

  /** The text, one character for each byte. Only for sections that are known to be short. */
  String text() {
    StringBuilder text = new StringBuilder();
    file.copy(start, end, bytes -> text.append(new String(bytes, StandardCharsets.ISO_8859_1)));
    return text.toString();
  }
}
