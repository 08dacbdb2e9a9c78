package org.jruntest.run.cache;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.run.state.files.Paths;

/** The log's marks, and their totals. Counting from the log leaves out work that -j discarded. */
final class Savings {
  private static final Pattern MARK =
      Pattern.compile(
          "^Cache (?:miss for |hit for .* \\(saves (\\d{1,15}) ms\\)$)", Pattern.MULTILINE);

  private long loads;
  private long hits;
  private long millis;

  static String hit(String program, long millis) {
    return "Cache hit for " + program + " (saves " + millis + " ms)\n";
  }

  /** A program's output, which comes before this, need not end its last line. */
  static String miss(String program, String fate) {
    return "\nCache miss for " + program + " (" + fate + ")\n";
  }

  synchronized void count(Event event) {
    if (event instanceof Event.Text text && text.destination() == Destination.LOG) {
      String lines = Paths.text(text.bytes());
      for (Matcher mark = MARK.matcher(lines.contains("Cache ") ? lines : ""); mark.find(); ) {
        loads++;
        if (mark.group(1) != null) {
          hits++;
          millis += Long.parseLong(mark.group(1));
        }
      }
    }
  }

  synchronized String totals() {
    return String.format(
        Locale.ROOT,
        "Cache: %d %s in %d %s, %.1f s saved\n",
        hits,
        hits == 1 ? "hit" : "hits",
        loads,
        loads == 1 ? "load" : "loads",
        millis / 1000.0);
  }
}
