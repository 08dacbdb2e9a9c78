package org.jruntest.run.parallel;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** How long each script took, kept between runs so that the longest can start first. */
public final class Timings {
  private static final String HEADER = "jruntest timings, format 1";

  private final Map<String, Long> earlier = new TreeMap<>();
  private final Map<String, Long> measured = new TreeMap<>();

  /** Reads a file's text. Timings only order the work, so whatever is not understood is skipped. */
  public Timings(String text) {
    List<String> lines = text.lines().toList();
    if (!lines.isEmpty() && lines.get(0).equals(HEADER)) {
      for (String line : lines) {
        String[] fields = line.split("\t", 2);
        if (fields.length == 2 && fields[0].matches("\\d{1,18}")) {
          earlier.put(fields[1], Long.parseLong(fields[0]));
        }
      }
    }
  }

  /** A script that has no timing may be long, and so counts as the longest. */
  public long expectedMillis(String script) {
    return earlier.getOrDefault(script, Long.MAX_VALUE);
  }

  public synchronized void add(String script, long millis) {
    measured.merge(script, millis, Long::sum);
  }

  /** The file's new text: this run's timings, and the earlier ones of the scripts it left out. */
  public synchronized String format() {
    Map<String, Long> all = new TreeMap<>(earlier);
    all.putAll(measured);
    StringBuilder text = new StringBuilder(HEADER).append('\n');
    all.forEach((script, millis) -> text.append(millis).append('\t').append(script).append('\n'));
    return text.toString();
  }
}
