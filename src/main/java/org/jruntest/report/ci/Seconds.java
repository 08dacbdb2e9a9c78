package org.jruntest.report.ci;

import java.math.BigDecimal;
import java.util.concurrent.TimeUnit;

/** Durations as the reports give them: in seconds, to the millisecond. */
final class Seconds {
  private Seconds() {}

  static BigDecimal of(long nanos) {
    return BigDecimal.valueOf(TimeUnit.NANOSECONDS.toMillis(nanos), 3);
  }
}
