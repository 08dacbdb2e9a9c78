package org.jruntest.report.ci;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.file.LooseUtf8;
import org.jruntest.report.repro.ReproNotes;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;

/** Turns a run's events, which must be in serial order, into the calls of its reports. */
public final class Narrator implements Listener {
  private static final String ERROR = "ERROR: ";

  private final List<RunReport> reports;
  private final UnaryOperator<String> readable;
  private final LogExcerpt log = new LogExcerpt();
  private final Map<String, Integer> flaky = new HashMap<>();
  private Place place;

  /** After the totals, a summary repeats its errors. */
  private boolean afterTotals;

  /** The operator gives a script's text as a reader of the summary file would get it. */
  public Narrator(String tool, UnaryOperator<String> readable, List<RunReport> reports) {
    this.reports = reports;
    this.readable = readable;
    this.place = new Place(tool, "", "");
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text) {
      read(text);
    } else if (event instanceof Event.Result result) {
      TestRecord test = describe(result);
      tell(report -> report.test(test));
    } else if (event instanceof Event.Flaky test) {
      flaky.put(test.name(), test.attempts());
      tell(report -> report.flaky(place, readable.apply(test.name()), test.attempts()));
    } else if (event instanceof Event.ScriptStarted script) {
      moveTo(place.variant(), readable.apply(script.path()));
      tell(report -> report.scriptStarted(place));
    } else if (event instanceof Event.ScriptFinished) {
      tell(report -> report.scriptFinished(place));
      moveTo(place.variant(), "");
    } else if (event instanceof Event.Total) {
      afterTotals = true;
    } else if (event instanceof Event.VariantStarted started) {
      afterTotals = false;
      moveTo(readable.apply(started.variant()), "");
      tell(report -> report.variantStarted(place));
    } else if (event instanceof Event.VariantFinished) {
      tell(report -> report.variantFinished(place));
      moveTo("", "");
    }
  }

  public void object(TestId test, String reason) {
    tell(report -> report.objection(test, reason));
  }

  public void finish(int status) {
    tell(report -> report.runFinished(status));
  }

  private void tell(Consumer<RunReport> call) {
    reports.forEach(call);
  }

  private void moveTo(String variant, String script) {
    place = new Place(place.tool(), variant, script);
    log.clear();
    flaky.clear();
  }

  private void read(Event.Text text) {
    byte[] bytes = text.bytes();
    if (text.destination() == Destination.LOG && !ReproNotes.areIn(text)) {
      log.append(bytes);
    } else if (text.destination() == Destination.SUMMARY && !afterTotals) {
      String lines = LooseUtf8.text(bytes, 0, bytes.length);
      if (lines.startsWith(ERROR)) {
        String message = lines.substring(ERROR.length()).lines().findFirst().orElse("");
        tell(report -> report.error(place, message));
      }
    }
  }

  private TestRecord describe(Event.Result result) {
    Integer attempts = flaky.isEmpty() ? null : flaky.remove(TestId.stem(result.name()));
    return new TestRecord(
        place,
        readable.apply(result.pass()),
        result.outcome(),
        readable.apply(result.name()),
        result.nanos(),
        result.excused(),
        attempts == null ? 1 : attempts,
        log.cut(result.outcome().failsRun()));
  }
}
