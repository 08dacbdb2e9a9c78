package org.jruntest.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Finding;

/** Decides which old result became which new one, among differing findings that share a name. */
final class Namesakes {
  /** Worst is paired with worst, so a name regresses only if more of its results are bad. */
  private static final Comparator<Surplus> WORST_FIRST =
      Comparator.comparing(surplus -> health(surplus.finding));

  /** Within a script first; then results that only moved to another script; then the rest. */
  private static final List<BiPredicate<Finding, Finding>> ROUNDS =
      List.of(
          (before, after) -> before.script().equals(after.script()),
          (before, after) -> before.outcome() == after.outcome(),
          (before, after) -> true);

  private Namesakes() {}

  /** Hands over the changes that account for the surpluses, which are used up. */
  static void explain(List<Surplus> namesakes, Consumer<Change> changes) {
    if (namesakes.size() > 1) {
      namesakes.sort(WORST_FIRST);
      for (BiPredicate<Finding, Finding> round : ROUNDS) {
        pair(namesakes, round, changes);
      }
    }
    for (Surplus surplus : namesakes) {
      if (surplus.count != 0) {
        changes.accept(unpaired(surplus.finding, surplus.count));
      }
    }
  }

  private static Health health(Finding finding) {
    Outcome outcome = finding.outcome();
    return outcome == null ? Health.BROKEN : Health.of(outcome);
  }

  private static void pair(
      List<Surplus> namesakes, BiPredicate<Finding, Finding> round, Consumer<Change> changes) {
    for (Surplus gained : namesakes) {
      for (int i = 0; i < namesakes.size() && gained.count > 0; i++) {
        Surplus lost = namesakes.get(i);
        if (lost.count < 0 && round.test(lost.finding, gained.finding)) {
          pair(lost, gained, changes);
        }
      }
    }
  }

  /** An error never pairs with a result, nor with the same error from another script. */
  private static void pair(Surplus lost, Surplus gained, Consumer<Change> changes) {
    Outcome before = lost.finding.outcome();
    Outcome after = gained.finding.outcome();
    if (before == null || after == null) {
      return;
    }
    int count = Math.min(-lost.count, gained.count);
    lost.count += count;
    gained.count -= count;
    if (before != after) {
      Finding now = gained.finding;
      changes.accept(
          new Change(
              ChangeKind.between(before, after),
              now.script(),
              now.name(),
              before.name(),
              after.name(),
              count));
    }
  }

  private static Change unpaired(Finding finding, int surplus) {
    Outcome outcome = finding.outcome();
    return surplus > 0
        ? new Change(
            ChangeKind.ofNew(outcome),
            finding.script(),
            finding.name(),
            null,
            finding.label(),
            surplus)
        : new Change(
            ChangeKind.ofVanished(outcome),
            finding.script(),
            finding.name(),
            finding.label(),
            null,
            -surplus);
  }
}
