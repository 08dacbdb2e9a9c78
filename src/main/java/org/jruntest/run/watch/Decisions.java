package org.jruntest.run.watch;

import org.jruntest.transport.Diagnostics;
import org.slf4j.LoggerFactory;

/** The scheduler's log. Without a file for it, not even SLF4J is loaded. */
public final class Decisions {
  private static final boolean WANTED = System.getenv(Diagnostics.VARIABLE) != null;

  private Decisions() {}

  /** The message has SLF4J's placeholders. */
  public static void log(String message, Object... arguments) {
    if (WANTED) {
      LoggerFactory.getLogger("org.jruntest.run.Scheduler").debug(message, arguments);
    }
  }
}
