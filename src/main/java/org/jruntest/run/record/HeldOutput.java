package org.jruntest.run.record;

import java.nio.charset.StandardCharsets;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/**
 * The output of work that may be retried. An attempt's is held until it is known to be the last.
 */
public final class HeldOutput implements Listener {
  private final Listener target;
  private final Spool held;
  private final Set<String> failedEarlier = new LinkedHashSet<>();
  private final Set<String> failed = new LinkedHashSet<>();
  private int attempts = 1;

  public HeldOutput(Listener target, Spool spool) {
    this.target = target;
    this.held = spool;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Result result && result.failsRun()) {
      failed.add(result.name());
    }
    held.on(event);
  }

  /** Takes the output of a part of the work that has had its own retries. */
  public Listener ofRetriedPart() {
    return held;
  }

  public boolean deservesRetry(int retries) {
    return !failed.isEmpty() && attempts <= retries;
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
    failedEarlier.addAll(failed);
    failed.clear();
  }

  /** Makes the last attempt the one that counts. */
  public void accept() {
    failedEarlier.removeAll(failed);
    List<Event.Flaky> flaky =
        failedEarlier.stream().map(name -> new Event.Flaky(name, attempts)).toList();
    flaky.forEach(target::on);
    held.replay(target);
    for (Event.Flaky test : flaky) {
      say(Destination.LOG, test.notice());
      say(Destination.STANDARD_OUTPUT, test.notice());
    }
  }

  private void say(Destination destination, String line) {
    target.on(new Event.Text(destination, (line + "\n").getBytes(StandardCharsets.UTF_8)));
  }
}
