package org.jruntest.report.baseline;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.report.Outcome;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.file.Printable;
import org.jruntest.report.summary.TestId;

/** Says at the end of a run which failures are new, and which entries no longer fail. */
public final class BaselineVerdict implements RunReport {
  private static final int MOST_SHOWN = 100;

  private final Baseline baseline;
  private final Consumer<String> console;
  private final List<String> shown = new ArrayList<>();
  private final Map<Baseline.Entry, Outcome> mended = new LinkedHashMap<>();
  private final Set<Baseline.Entry> stillFailing = new HashSet<>();
  private List<Setbacks.Setback> setbacks = List.of();
  private int known;
  private int unknown;

  public BaselineVerdict(Baseline baseline, Consumer<String> console) {
    this.baseline = baseline;
    this.console = console;
  }

  @Override
  public void test(TestRecord test) {
    if (test.excused()) {
      known++;
    } else if (test.failsRun() && ++unknown <= MOST_SHOWN) {
      shown.add(describe(test.line(), test.place().variant()));
    }
    for (Baseline.Entry entry : baseline.entriesFor(test.place(), test.title())) {
      if (test.outcome().failsRun()) {
        stillFailing.add(entry);
      } else if (!entry.flaky()) {
        mended.putIfAbsent(entry, test.outcome());
      }
    }
  }

  public void add(List<Setbacks.Setback> found) {
    setbacks = found;
  }

  @Override
  public void runFinished(int status) {
    mended.keySet().removeAll(stillFailing);
    StringBuilder text = new StringBuilder("\nAgainst the baseline: ");
    text.append(unknown + " new, " + known + " known, " + mended.size() + " no longer failing");
    text.append(setbacks.isEmpty() ? "\n" : ", " + setbacks.size() + " lost or worse\n");
    shown.forEach(line -> text.append("  new: ").append(line));
    if (unknown > MOST_SHOWN) {
      text.append("  and ").append(unknown - MOST_SHOWN).append(" more that are new\n");
    }
    for (Setbacks.Setback setback : setbacks.subList(0, Math.min(setbacks.size(), MOST_SHOWN))) {
      TestId test = setback.test();
      text.append(
          "  "
              + setback.kind()
              + ": "
              + describe(setback.line(), (test.variant() + " " + test.script()).strip()));
    }
    if (setbacks.size() > MOST_SHOWN) {
      text.append("  and ")
          .append(setbacks.size() - MOST_SHOWN)
          .append(" more that are lost or worse\n");
    }
    mended.forEach(
        (entry, now) ->
            text.append(
                "  now "
                    + now
                    + ": "
                    + describe(entry.outcome() + ": " + entry.name(), entry.variant())));
    console.accept(text.toString());
  }

  private static String describe(String line, String variant) {
    return Printable.of(line + (variant.isEmpty() ? "" : " [" + variant + "]")) + "\n";
  }
}
