package org.jruntest.report.summary;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jruntest.report.Interruption;
import org.jspecify.annotations.Nullable;

/** Follows the headings and totals of a summary, to tell whether it records a whole run. */
final class Completeness {
  static final String NO_RESULTS = "holds no results";

  private final Set<String> variantsToCome = new LinkedHashSet<>();
  private boolean blank = true;
  private boolean started;
  private boolean running;
  private boolean abandoned;
  private boolean interrupted;

  void textSeen() {
    blank = false;
  }

  /** Files can be joined, so a run may start after another. */
  void runStarted() {
    abandoned |= running;
    started = true;
    running = true;
  }

  void variantScheduled(String variant) {
    variantsToCome.add(variant);
  }

  void variantStarted(String variant) {
    variantsToCome.remove(variant);
    started = true;
    running = true;
  }

  void errorSeen(String message) {
    interrupted |= message.startsWith(Interruption.MESSAGE);
  }

  void runEnded() {
    started = true;
    running = false;
  }

  /** What is wrong, or null. */
  @Nullable String defect(Counts counted, Counts stated) {
    if (interrupted) {
      return "was interrupted";
    } else if (!started && counted.total() == 0) {
      return blank ? "is empty" : NO_RESULTS;
    } else if (!started || running || abandoned) {
      return "is cut off before its final totals";
    } else if (!variantsToCome.isEmpty()) {
      return "is cut off before the variant " + variantsToCome.iterator().next();
    } else if (counted.total() < stated.total()) {
      return "lists only "
          + counted.total()
          + " of the "
          + stated.total()
          + " results in its totals";
    }
    return counted.total() == 0 ? NO_RESULTS : null;
  }
}
