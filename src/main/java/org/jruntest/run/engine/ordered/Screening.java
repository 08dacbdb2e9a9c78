package org.jruntest.run.engine.ordered;

import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jruntest.regex.RegexCache;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.RaceNotices;
import org.jruntest.report.repro.ReproNotes;
import org.jruntest.run.record.Spool;
import org.jruntest.run.state.files.Paths;
import org.jruntest.run.state.files.Relocation;
import org.jruntest.tcl.pattern.MatchWatcher;

/**
 * Keeps an attempt's output as the first worker would have written it, and looks for signs of where
 * it ran.
 */
final class Screening implements Listener, MatchWatcher.Receiver {
  private static final int LOG_BYTES = 1 << 16;
  private static final Pattern OWN_SPAWN_ID = Pattern.compile("exp\\d{7}");

  private final Relocation relocation;
  private final RegexCache patterns;
  private final Spool spool;
  private final Consumer<String> onDoubt;

  /** A program's output comes in pieces, which may part a path. */
  private final ByteArrayOutputStream log = new ByteArrayOutputStream();

  private boolean directoryShown;

  /** Whether a search has failed in a text with the directory, and would in the real one too. */
  private boolean mismatchExplained;

  private boolean hasFailures;

  /** The last argument is told why the output might be another in the real directory. */
  Screening(Relocation relocation, RegexCache patterns, Spool spool, Consumer<String> onDoubt) {
    this.patterns = patterns;
    this.onDoubt = onDoubt;
    this.relocation = relocation;
    this.spool = spool;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text
        && text.destination() == Destination.LOG
        && !RaceNotices.isNotice(text)
        && !ReproNotes.areIn(text)) {
      log.writeBytes(text.bytes());
      if (log.size() >= LOG_BYTES) {
        flush();
      }
    } else {
      flush();
      keep(event);
    }
  }

  private void flush() {
    if (log.size() > 0) {
      keep(new Event.Text(Destination.LOG, log.toByteArray()));
      log.reset();
    }
  }

  private void keep(Event event) {
    Event real = relocation.toReal(event);
    if (event instanceof Event.Text text && real instanceof Event.Text moved) {
      directoryShown |= relocation.namesScratch(text);
      if (relocation.namesScratch(moved)) {
        onDoubt.accept("its output has the directory's name");
      } else if (text.destination() == Destination.SUMMARY
          && OWN_SPAWN_ID.matcher(Paths.text(text.bytes())).find()) {
        onDoubt.accept("its results name a spawn id");
      }
    } else if (event instanceof Event.Result result) {
      hasFailures |= result.outcome().failsRun();
      if (result.outcome().failsRun() && directoryShown && !mismatchExplained) {
        onDoubt.accept("a test fails whose output has the directory in it");
      }
      directoryShown = false;
      mismatchExplained = false;
    }
    spool.on(real);
  }

  /** A test may expect the directory's name, as the assembler's do of "gas/testsuite". */
  @Override
  public void searching(String pattern, int flags, String text) {
    if (relocation.namesScratch(text)) {
      boolean found = patterns.get(pattern, flags).occursIn(text);
      if (found
          != patterns.get(relocation.toReal(pattern), flags).occursIn(relocation.toReal(text))) {
        onDoubt.accept("a pattern tells its directory from the real one");
      }
      mismatchExplained |= !found;
    }
  }

  /** The unit has ended; the argument is whether it read a value with the directory in it. */
  void conclude(boolean knewDirectory) {
    flush();
    if (knewDirectory && hasFailures) {
      onDoubt.accept("a test fails, and the script knows its directory");
    }
  }

  Spool spool() {
    flush();
    spool.flush();
    return spool;
  }
}
