package org.jruntest.run.plan;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** What a parallel run learnt of the scripts, kept so that the next one wastes less time. */
public final class Timings {
  private static final String HEADER = "jruntest timings, format ";
  private static final int FORMAT = 2;
  private static final String AFTER = "after";
  private static final String IN_TURN = "in-turn";

  private final Map<String, Long> earlier = new TreeMap<>();
  private final Map<String, Long> measured = new TreeMap<>();
  private final Map<String, String> awaited = new TreeMap<>();
  private final Set<String> inTurn = new TreeSet<>();

  /** Reads a file's text. Timings only order the work, so whatever is not understood is skipped. */
  public Timings(String text) {
    List<String> lines = text.lines().toList();
    if (lines.isEmpty() || !lines.get(0).matches(HEADER + "[12]")) {
      return;
    }
    for (String line : lines) {
      String[] fields = line.split("\t", 2);
      if (fields.length == 2 && fields[0].matches("\\d{1,18}")) {
        earlier.put(fields[1], Long.parseLong(fields[0]));
      } else if (fields.length == 2 && fields[0].equals(IN_TURN)) {
        inTurn.add(fields[1]);
      } else if (fields.length == 2 && fields[0].equals(AFTER) && fields[1].contains("\t")) {
        String[] scripts = fields[1].split("\t", 2);
        awaited.put(scripts[0], scripts[1]);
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

  /** The last script before this one on which it depended; null if none is known. */
  public synchronized @Nullable String awaitedBy(String script) {
    return awaited.get(script);
  }

  public synchronized void setAwaited(String script, @Nullable String earlierScript) {
    awaited.compute(script, (unused, old) -> earlierScript);
  }

  /** Whether the script did something that cannot be done ahead of its turn. */
  public synchronized boolean needsItsTurn(String script) {
    return inTurn.contains(script);
  }

  public synchronized void setNeedsItsTurn(String script) {
    inTurn.add(script);
  }

  /** The file's new text: what this run learnt, and what was known of the scripts it left out. */
  public synchronized String format() {
    Map<String, Long> all = new TreeMap<>(earlier);
    all.putAll(measured);
    StringBuilder text = new StringBuilder(HEADER + FORMAT + "\n");
    all.forEach((script, millis) -> text.append(millis + "\t" + script + "\n"));
    awaited.forEach((script, other) -> text.append(AFTER + "\t" + script + "\t" + other + "\n"));
    inTurn.forEach(script -> text.append(IN_TURN + "\t" + script + "\n"));
    return text.toString();
  }
}
