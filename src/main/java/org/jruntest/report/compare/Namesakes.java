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

  private final Ledger.Side oldRun;
  private final Ledger.Side newRun;
  private final Consumer<Change> changes;
  private final List<BiPredicate<Finding, Finding>> rounds =
      List.of(
          (before, after) ->
              before.outcome() == after.outcome() && before.script().equals(after.script()),
          (before, after) -> before.script().equals(after.script()),
          (before, after) ->
              before.outcome() == after.outcome()
                  && (isMovedScript(before.script(), after.script())
                      || followsScripts(before, after)),
          (before, after) -> isMovedScript(before.script(), after.script()));

  Namesakes(Ledger.Side oldRun, Ledger.Side newRun, Consumer<Change> changes) {
    this.oldRun = oldRun;
    this.newRun = newRun;
    this.changes = changes;
  }

  /** Hands over the changes that account for the surpluses, which are used up. */
  void explain(List<Surplus> namesakes) {
    if (namesakes.size() > 1) {
      namesakes.sort(WORST_FIRST);
      rounds.forEach(round -> pair(namesakes, round));
    }
    for (Surplus surplus : namesakes) {
      if (surplus.count != 0) {
        changes.accept(unpaired(surplus.finding, surplus.count));
      }
    }
  }

  /** Whether one run names no script, or only the folder differs and neither run has both. */
  private boolean isMovedScript(String before, String after) {
    return before.isEmpty()
        || after.isEmpty()
        || (fileName(before).equals(fileName(after)) && !newRun.has(before) && !oldRun.has(after));
  }

  private static String fileName(String script) {
    return script.substring(script.lastIndexOf('/') + 1);
  }

  /**
   * A summary shows what the tool's exit procedure reports under whichever script came last. A
   * failure is not given the benefit of that doubt.
   */
  private boolean followsScripts(Finding before, Finding after) {
    return (after.outcome() == null || !after.isUnexpected())
        && oldRun.endsWith(before.script())
        && newRun.endsWith(after.script())
        && newRun.has(before.script())
        && !oldRun.has(after.script());
  }

  private static Health health(Finding finding) {
    Outcome outcome = finding.outcome();
    return outcome == null ? Health.BROKEN : Health.of(outcome);
  }

  private void pair(List<Surplus> namesakes, BiPredicate<Finding, Finding> round) {
    for (Surplus gained : namesakes) {
      for (int i = 0; i < namesakes.size() && gained.count > 0; i++) {
        Surplus lost = namesakes.get(i);
        if (lost.count < 0 && round.test(lost.finding, gained.finding)) {
          pair(lost, gained);
        }
      }
    }
  }

  /** An error never pairs with a result. */
  private void pair(Surplus lost, Surplus gained) {
    Outcome before = lost.finding.outcome();
    Outcome after = gained.finding.outcome();
    if ((before == null) != (after == null)) {
      return;
    }
    int count = Math.min(-lost.count, gained.count);
    lost.count += count;
    gained.count -= count;
    if (before != null && after != null && before != after) {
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
