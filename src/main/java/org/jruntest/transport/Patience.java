package org.jruntest.transport;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Tries again when a server turns a connection away before any login. Dropbear and OpenSSH do that
 * while a few other logins are under way, as they are when the workers of a run start.
 */
public final class Patience {
  private static final int SECONDS = 10;

  /** For a server that has worn our patience out: more likely a relay to a dead board. */
  private static final int SECONDS_AFTER_FAILURE = 1;

  private static final int FIRST_PAUSE_MILLIS = 50;
  private static final int LONGEST_PAUSE_MILLIS = 600;

  /** The server hung up before it had been asked to do anything. */
  public static final class TurnedAway extends IOException {
    private static final long serialVersionUID = 1;

    public TurnedAway(String message) {
      super(message);
    }
  }

  /** One try. */
  @FunctionalInterface
  public interface Attempt<T> {
    T make() throws IOException;
  }

  private boolean wornOut;

  public <T> T insist(TimeLimit limit, Attempt<T> attempt) throws IOException {
    TimeLimit trying = null;
    for (int pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      try {
        T result = attempt.make();
        wornOut = false;
        return result;
      } catch (TurnedAway e) {
        if (trying == null) {
          trying = limit.atMost(wornOut ? SECONDS_AFTER_FAILURE : SECONDS);
        }
        // At random, so that those who were turned away together do not come back together.
        sleep(Math.min(trying.millis(), ThreadLocalRandom.current().nextInt(pause / 2, pause)));
        if (trying.hasPassed()) {
          wornOut = true;
          throw e;
        }
      }
    }
  }

  private static void sleep(int millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }
}
