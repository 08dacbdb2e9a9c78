package org.jruntest.run.record;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/**
 * The output of work that may be retried. An attempt's is held until it is known to be the last.
 */
public final class HeldOutput implements Listener {
  private final Listener target;
  private final Spool held;
  private final Attempts results = new Attempts();
  private boolean failed;
  private int attempts = 1;

  public HeldOutput(Listener target, Spool spool) {
    this.target = target;
    this.held = spool;
  }

  @Override
  public void on(Event event) {
    failed |= event instanceof Event.Result result && result.failsRun();
    hold(event);
  }

  /** Takes the output of a part of the work that has had its own retries. */
  public Listener ofRetriedPart() {
    return this::hold;
  }

  private void hold(Event event) {
    results.on(event);
    held.on(event);
  }

  public boolean deservesRetry(int retries) {
    return attempts <= retries && (failed || !results.standing().isEmpty());
  }

  /** Starts another attempt; of the last one, only the log remains. */
  public void retry() {
    held.replay(
        event -> {
          if (event instanceof Event.Text text && text.destination() == Destination.LOG) {
            target.on(event);
          }
        });
    say(Destination.LOG, "Attempt " + attempts++ + " failed, and is not counted. Retrying.");
    results.next();
    failed = false;
  }

  /**
   * Makes the last attempt the one that counts, and adds the earlier failures that it did not see
   * pass. Returns their tally, which the attempt's own lacks.
   */
  public Tally accept() {
    List<Event.Flaky> flaky =
        results.flaky().stream().map(test -> new Event.Flaky(test, attempts)).toList();
    flaky.forEach(target::on);
    held.replay(target);
    Tally added = Tally.NONE;
    for (Attempts.Failure failure : results.standing()) {
      say(
          Destination.LOG,
          "No retry saw this test pass, so its result from an earlier attempt stands:");
      for (Destination destination :
          List.of(Destination.SUMMARY, Destination.LOG, Destination.STANDARD_OUTPUT)) {
        target.on(new Event.Text(destination, failure.line().bytes()));
      }
      target.on(failure.result());
      added = added.plus(Counters.ofFailure(failure.result().outcome()));
    }
    for (Event.Flaky test : flaky) {
      say(Destination.LOG, test.notice());
      say(Destination.STANDARD_OUTPUT, test.notice());
    }
    return added;
  }

  private void say(Destination destination, String line) {
    target.on(new Event.Text(destination, (line + "\n").getBytes(StandardCharsets.UTF_8)));
  }
}
