package org.jruntest.run.record;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/** A stretch of one script's events on its way into the journal. The console's text is left out. */
public final class Recording implements Listener {
  private final List<Long> blocks = new ArrayList<>(1);
  private final EventChunks chunks;
  private @Nullable Tally tally;

  public Recording(Journal journal) {
    chunks = new EventChunks(chunk -> blocks.add(journal.store(chunk)));
  }

  @Override
  public void on(Event event) {
    if (!(event instanceof Event.FileOpened) && !isForConsole(event)) {
      chunks.on(event);
    }
  }

  private static boolean isForConsole(Event event) {
    return event instanceof Event.Text text
        && (text.destination() == Destination.STANDARD_OUTPUT
            || text.destination() == Destination.STANDARD_ERROR);
  }

  /** Ends the stretch, with what it added to the totals. */
  public void close(Tally ofStretch) {
    chunks.flush();
    tally = ofStretch;
  }

  /** The entry for a script that consists of the stretches, or null if one was never closed. */
  static @Nullable JournalEntry join(String key, List<Recording> stretches) {
    Tally sum = Tally.NONE;
    List<Long> blocks = new ArrayList<>();
    for (Recording stretch : stretches) {
      if (stretch.tally == null) {
        return null;
      }
      sum = sum.plus(stretch.tally);
      blocks.addAll(stretch.blocks);
    }
    return new JournalEntry(key, sum, blocks);
  }
}
