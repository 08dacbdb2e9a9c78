package org.jruntest.run.cache;

/** A load's outcome may not be kept or reused. The message says why, for the log. */
final class Doubt extends RuntimeException {
  private static final long serialVersionUID = 1L;

  Doubt(String reason) {
    super(reason, null, false, false);
  }
}
