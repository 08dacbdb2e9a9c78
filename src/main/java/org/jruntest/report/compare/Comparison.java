package org.jruntest.report.compare;

import java.util.Arrays;
import java.util.List;

/**
 * The differences between two runs.
 *
 * @param oldDefects a sentence for each file of the old run that is not whole
 * @param newDefects the same for the new run
 */
public record Comparison(
    List<VariantChanges> variants,
    List<String> oldDefects,
    List<String> newDefects,
    boolean allowsLostPasses) {
  /** The same differences, for a change that renames or removes tests on purpose. */
  public Comparison allowingLostPasses() {
    return new Comparison(variants, oldDefects, newDefects, true);
  }

  /** The answer to "may this change go in?". */
  public enum Verdict {
    NO_REGRESSIONS("no-regressions", "No regressions."),
    REGRESSED("regressed", "The new run is worse."),
    INCOMPLETE("incomplete", "The new run is incomplete.");

    final String key;
    final String sentence;

    Verdict(String key, String sentence) {
      this.key = key;
      this.sentence = sentence;
    }
  }

  public Verdict verdict() {
    if (!newDefects.isEmpty()) {
      return Verdict.INCOMPLETE;
    }
    boolean worse =
        variants.stream().anyMatch(VariantChanges::isLost)
            || Arrays.stream(ChangeKind.values())
                .filter(kind -> kind != ChangeKind.LOST_PASS || !allowsLostPasses)
                .anyMatch(kind -> kind.isBad() && count(kind) > 0);
    return worse ? Verdict.REGRESSED : Verdict.NO_REGRESSIONS;
  }

  public int count(ChangeKind kind) {
    return variants.stream().mapToInt(variant -> variant.count(kind)).sum();
  }

  /** The verdict, and the number of changes of each kind that occurs. */
  public String conclusion() {
    StringBuilder text = new StringBuilder(verdict().sentence);
    for (ChangeKind kind : ChangeKind.values()) {
      int count = count(kind);
      if (count > 0) {
        text.append(' ').append(kind.title()).append(": ").append(count).append('.');
      }
    }
    return text.toString();
  }
}
