package org.jruntest.tcl.core;

import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code timerate}: runs a script for a given time, and tells how fast it was. */
final class TimeRate {
  static final String USAGE =
      "?-direct? ?-calibrate? ?-overhead double? command ?time ?max-count??";

  private static final long DEFAULT_MILLIS = 1000;
  private static final double MICROS_IN_SECOND = 1e6;

  private TimeRate() {}

  static Value run(Interp interp, Args args) {
    double overhead = 0;
    int at = 0;
    for (; at < args.size() - 1; at++) {
      if (args.get(at).is("-overhead")) {
        overhead = args.get(++at).asDouble();
      } else if (args.get(at).is("-calibrate")) {
        throw Unsupported.error("\"timerate -calibrate\"");
      } else if (!args.get(at).is("-direct")) {
        break;
      }
    }
    if (!args.has(at) || args.has(at + 3)) {
      throw args.wrongCount();
    }
    long millis = args.has(at + 1) ? args.get(at + 1).asLong() : DEFAULT_MILLIS;
    long most = args.has(at + 2) ? args.get(at + 2).asLong() : Long.MAX_VALUE;
    long start = System.nanoTime();
    long count = 0;
    boolean goesOn = most > 0;
    while (goesOn) {
      count++;
      goesOn =
          runOnce(interp, args.get(at))
              && count < most
              && TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start) < millis;
    }
    return report(count, Math.max(0, (System.nanoTime() - start) / 1000.0 - overhead * count));
  }

  /** Returns false after a {@code break}. */
  private static boolean runOnce(Interp interp, Value script) {
    try {
      interp.eval(script);
    } catch (TclException e) {
      if (e.code() == TclException.BREAK) {
        return false;
      } else if (e.code() != TclException.CONTINUE) {
        throw e;
      }
    }
    return true;
  }

  private static Value report(long count, double micros) {
    if (count == 0) {
      return Value.of("0 µs/# 0 # 0 #/sec 0 net-ms");
    }
    double total = Math.max(1, micros);
    return Value.of(
        String.format(
            Locale.ROOT,
            "%.6f µs/# %d # %.3f #/sec %.3f net-ms",
            micros / count,
            count,
            count * MICROS_IN_SECOND / total,
            total / 1000));
  }
}
