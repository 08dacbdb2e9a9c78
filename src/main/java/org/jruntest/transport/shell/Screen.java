package org.jruntest.transport.shell;

import java.io.IOException;
import java.util.Objects;
import org.jruntest.transport.Console;
import org.jruntest.transport.Inbox;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.VisibleText;

/** What a console has printed and nobody has taken, looked at whenever the console pauses. */
final class Screen implements AutoCloseable {
  /** A question is followed by at least this much silence; a piece of a banner seldom is. */
  private static final int PAUSE_MILLIS = 100;

  /** A console that never pauses is looked at this often. */
  private static final int GLANCE_SECONDS = 1;

  private static final int LONGEST_TEXT = 64 << 10;

  private final Inbox inbox;
  private String raw = "";
  private boolean ended;

  Screen(Console console) {
    inbox = console.inbox();
    inbox.reserve();
  }

  /** Waits for more output and a pause after it. Returns false if none comes. */
  boolean awaitMore(TimeLimit limit) throws IOException {
    if (raw.length() > LONGEST_TEXT) {
      take(raw.length() - LONGEST_TEXT);
    }
    while (!grows()) {
      if (ended || limit.hasPassed()) {
        return false;
      }
    }
    TimeLimit glance = limit.atMost(GLANCE_SECONDS);
    boolean growing = true;
    while (growing && raw.length() < 2 * LONGEST_TEXT && !glance.hasPassed()) {
      growing = grows();
    }
    return true;
  }

  private boolean grows() throws IOException {
    String more = inbox.textAfter(raw.length(), PAUSE_MILLIS);
    ended = more == null;
    raw += Objects.requireNonNullElse(more, "");
    return more != null && !more.isEmpty();
  }

  boolean hasEnded() {
    return ended;
  }

  VisibleText text() {
    return new VisibleText(raw);
  }

  boolean hasLineEndAfter(int place) {
    return raw.indexOf('\n', place) >= 0;
  }

  void take(int length) {
    inbox.skip(length);
    raw = raw.substring(length);
  }

  void takeAll() {
    take(raw.length());
  }

  @Override
  public void close() {
    inbox.release();
  }
}
