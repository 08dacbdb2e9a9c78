package org.jruntest.report.compare;

import org.jspecify.annotations.Nullable;

/**
 * One difference between two runs.
 *
 * @param before the old run's label, such as {@code PASS} or {@code ERROR}; null if this is new
 * @param after the new run's label; null if this has vanished
 * @param count how many results of this name changed in this way
 */
public record Change(
    ChangeKind kind,
    String script,
    String name,
    @Nullable String before,
    @Nullable String after,
    int count) {
  /** For example {@code PASS -> FAIL}, or one label if only one run has the test. */
  public String transition() {
    if (before == null || after == null) {
      return String.valueOf(before == null ? after : before);
    }
    return before + " -> " + after;
  }
}
