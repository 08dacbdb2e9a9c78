package org.jruntest.report.baseline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.Outcome;
import org.jruntest.report.compare.Change;
import org.jruntest.report.compare.ChangeKind;
import org.jruntest.report.compare.Comparer;
import org.jruntest.report.summary.Findings;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.TestId;
import org.jruntest.report.summary.Variant;
import org.jspecify.annotations.Nullable;

/**
 * Compares a run with the summary that is its baseline, as {@code dejagnu compare} would. That
 * finds what no single result shows, such as a pass that has vanished.
 */
public final class Setbacks implements Listener {
  /** Tells whether a run owes all the passes that a script gave before. */
  public interface Coverage {
    boolean includes(String variant, String scriptInSuite);
  }

  /**
   * One way in which the run is worse, though it has no unexpected result that the baseline lacks.
   */
  public record Setback(TestId test, String kind, String line) {}

  private final Baseline baseline;
  private final Comparer comparer;
  private final Consumer<byte[]> summary;

  private Setbacks(Baseline baseline, Comparer comparer) {
    this.baseline = baseline;
    this.comparer = comparer;
    this.summary = SummaryReader.following(new Findings(comparer::addNew));
  }

  /** Null if the baseline is only a list, which says nothing of passes. */
  public static @Nullable Setbacks against(Baseline baseline) {
    Comparer earlier = baseline.earlierRun();
    return earlier == null ? null : new Setbacks(baseline, earlier);
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text && text.destination() == Destination.SUMMARY) {
      summary.accept(text.bytes());
    }
  }

  /** Ends the run. */
  public List<Setback> find(Coverage coverage) {
    List<Setback> found = new ArrayList<>();
    comparer
        .takeChanges()
        .forEach(
            (variant, changes) -> {
              for (Change change : changes) {
                if (change.kind().isBad()
                    && (change.after() == null
                        ? coverage.includes(variant.name(), change.script())
                        : !isUnlisted(variant, change))) {
                  found.add(describe(variant, change));
                }
              }
            });
    return found;
  }

  /** Such a result has failed the run already. */
  private boolean isUnlisted(Variant variant, Change change) {
    Outcome now = Outcome.labelled(String.valueOf(change.after()));
    return now != null
        && now.failsRun()
        && !baseline.lists(
            Place.inSuite(variant.tool(), variant.name(), change.script()), now, change.name());
  }

  private static Setback describe(Variant variant, Change change) {
    return new Setback(
        new TestId(variant.tool(), variant.name(), change.script(), TestId.stem(change.name())),
        change.kind() == ChangeKind.LOST_PASS ? "lost" : "worse",
        change.transition()
            + ": "
            + change.name()
            + (change.count() == 1 ? "" : " (" + change.count() + " times)"));
  }
}
