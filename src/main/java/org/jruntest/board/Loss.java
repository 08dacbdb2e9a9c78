package org.jruntest.board;

import java.io.IOException;

/**
 * A sign that a board may have died.
 *
 * @param probe fails unless the board answers, over a new connection if need be
 */
public record Loss(Board board, String cause, Probe probe) {
  /** A harmless use of the connection that failed. */
  @FunctionalInterface
  public interface Probe {
    void run() throws IOException;
  }
}
