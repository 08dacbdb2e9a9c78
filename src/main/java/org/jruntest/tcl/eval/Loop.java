package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A loop whose rounds another interpreter could run in this one's place. */
public interface Loop {
  /** Runs the rounds of a loop over test files, in place of the command that it belongs to. */
  interface Runner {
    /** How many files have been picked so far. */
    long picks();

    /**
     * Whether it wants the rest of a loop.
     *
     * @param hasPicked whether an earlier round has picked a file
     */
    boolean takes(Value body, int roundsLeft, boolean hasPicked);

    /** Runs the rounds from the given one on, and returns the loop's result. */
    Value run(Loop loop, int first);
  }

  int rounds();

  Value body();

  /** The round as a script for the loop's frame. */
  String script(int round);

  /** Runs the round here. The result may be a {@link Flow} marker. */
  Value run(int round);

  /** Runs all rounds, or as many as the interpreter's runner leaves. */
  default Value runAll(Interp interp) {
    Runner runner = interp.loopRunner();
    long picks = runner == null ? 0 : runner.picks();
    for (int round = 0; round < rounds(); round++) {
      boolean hasPicked = runner != null && runner.picks() > picks;
      if (runner != null
          && (round == 0 || hasPicked)
          && runner.takes(body(), rounds() - round, hasPicked)) {
        return runner.run(this, round);
      }
      Value result = resultAfter(run(round));
      if (result != null) {
        return result;
      }
    }
    return Value.EMPTY;
  }

  /** The loop's result if a round with this result ends it; else null. */
  static @Nullable Value resultAfter(Value ofRound) {
    if (!ofRound.isMarker() || ofRound == Flow.CONTINUE) {
      return null;
    }
    return ofRound == Flow.BREAK ? Value.EMPTY : ofRound;
  }
}
