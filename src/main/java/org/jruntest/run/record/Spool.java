package org.jruntest.run.record;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/** Events that are kept to be replayed, once. */
public final class Spool implements Listener {
  private final List<Supplier<byte[]>> kept = new ArrayList<>(1);
  private final EventChunks chunks;

  public Spool(Backlog backlog) {
    chunks = new EventChunks(chunk -> kept.add(backlog.keep(chunk)));
  }

  @Override
  public void on(Event event) {
    chunks.on(event);
  }

  /** Hands what has been collected to the backlog, which bounds the memory that it takes. */
  public void flush() {
    chunks.flush();
  }

  public void replay(Listener listener) {
    flush();
    for (Supplier<byte[]> chunk : kept) {
      EventChunks.replay(chunk.get(), listener);
    }
    kept.clear();
  }
}
