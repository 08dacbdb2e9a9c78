package org.jruntest.run.engine.work;

import java.nio.charset.StandardCharsets;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.run.options.RunOptions;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.record.Journal;
import org.jruntest.run.startup.StartingPoint;
import org.jruntest.run.state.files.FileCensus;
import org.jruntest.run.watch.Reporting;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * What a run has once it has started up. Only the first worker may use its interpreter.
 *
 * @param filesAtBreak what a resumed run found in its directory, if that is known
 * @param listener takes the events in serial order, from any thread
 */
public record RunContext(
    Interp interp,
    RunRequest request,
    StartingPoint start,
    RunOptions options,
    Journal journal,
    @Nullable FileCensus filesAtBreak,
    Reporting reporting,
    Listener listener) {
  /** The listener for events that count as soon as they happen, and are in serial order. */
  public Listener counted() {
    return event -> {
      listener.on(event);
      reporting.follow(event);
    };
  }

  /** Writes to standard error alone. Any thread may call this. */
  public void warn(String message) {
    byte[] line = ("WARNING: " + message + "\n").getBytes(StandardCharsets.UTF_8);
    listener.on(new Event.Text(Destination.STANDARD_ERROR, line));
  }
}
