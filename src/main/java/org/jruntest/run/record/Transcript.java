package org.jruntest.run.record;

import java.util.Objects;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jspecify.annotations.Nullable;

/**
 * A run's output as a chain of parts in serial order, which any threads fill in any order. The
 * first part that is still open goes straight to the listener; later ones wait in the backlog.
 */
public final class Transcript implements AutoCloseable {
  private final Listener listener;
  private final Listener tap;
  private final Backlog backlog = new Backlog();

  private Part head = new Part();
  private Tally tally = Tally.NONE;
  private @Nullable Exit exit;

  /** The tap gets each event as soon as a part does. */
  public Transcript(Listener listener, Listener tap) {
    this.listener = listener;
    this.tap = tap;
  }

  /** A stretch of output that one thread writes at a time. */
  public final class Part implements Listener {
    private final Spool waiting = new Spool(backlog);
    private @Nullable Part next;
    private @Nullable Tally finalTally;
    private @Nullable Exit exitAfter;
    private @Nullable Recording recording;

    @Override
    public void on(Event event) {
      synchronized (Transcript.this) {
        if (finalTally == null) {
          (this == head ? listener : waiting).on(event);
          tap.on(event);
          if (recording != null) {
            recording.on(event);
          }
        }
      }
    }

    /** Has what is written to this part from now on, and its tally, recorded too. */
    public void recordIn(Recording copy) {
      synchronized (Transcript.this) {
        recording = copy;
      }
    }

    /** A new part right after this one, which must still be open. */
    public Part insertAfter() {
      synchronized (Transcript.this) {
        Part part = new Part();
        part.next = next;
        next = part;
        return part;
      }
    }

    /** Whether everything before this part is written. */
    public boolean isReached() {
      synchronized (Transcript.this) {
        return this == head && exit == null;
      }
    }

    /** Ends the run after this part: as in a serial run, nothing later is written or counted. */
    public void exitAfter(Exit request) {
      synchronized (Transcript.this) {
        exitAfter = request;
      }
    }

    /** Takes away the parts between this one and {@code end}. */
    public void discardUpTo(Part end) {
      synchronized (Transcript.this) {
        if (finalTally != null) {
          return;
        }
        for (Part part = next; part != null && part != end; part = part.next) {
          part.finalTally = Tally.NONE;
          part.waiting.replay(event -> {});
        }
        next = end;
      }
    }

    public void close(Tally ofPart) {
      synchronized (Transcript.this) {
        if (finalTally == null) {
          finalTally = ofPart;
          if (recording != null) {
            recording.close(ofPart);
          }
          waiting.flush();
          advance(false);
        }
      }
    }
  }

  /** The part with which the transcript starts. */
  public synchronized Part first() {
    return head;
  }

  private void advance(boolean pastOpenParts) {
    while (exit == null && (head.finalTally != null || pastOpenParts) && head.next != null) {
      Part written = head;
      tally = written.finalTally == null ? tally : tally.plus(written.finalTally);
      exit = written.exitAfter;
      if (exit == null) {
        head = Objects.requireNonNull(written.next);
        written.next = null;
        head.waiting.replay(listener);
      }
    }
  }

  /** Writes what the remaining parts hold, for a run that is cut short. */
  public synchronized void drain() {
    advance(true);
  }

  /** The tally of the parts that were written since this was last asked. */
  public synchronized Tally takeTally() {
    Tally taken = tally;
    tally = Tally.NONE;
    return taken;
  }

  /** The request that ended the transcript early, once everything before it is written. */
  public synchronized @Nullable Exit exit() {
    return exit;
  }

  public Spool newSpool() {
    return new Spool(backlog);
  }

  @Override
  public void close() {
    backlog.close();
  }
}
