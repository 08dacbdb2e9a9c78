package org.jruntest.report.merge;

/** Shards cannot be merged, since the result might not be the serial run's. */
public final class DependenceException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public DependenceException(String message) {
    super(message);
  }
}
