package org.jruntest.transport;

import java.io.IOException;

/** Starts commands on a board, each with a stream of its own. */
public interface Launcher {
  /** Starts text for the user's login shell. The stream passes all bytes unchanged. */
  Console launch(String command, TimeLimit limit) throws IOException;

  /** Drops a connection on which the board has stopped answering, so that the next one is new. */
  default void abandon() {}
}
