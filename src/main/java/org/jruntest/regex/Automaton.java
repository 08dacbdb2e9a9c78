package org.jruntest.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Runs a stretch of a program over a text, in one pass, and reports its hits: the positions where a
 * match ends. It costs nothing to make, and builds tables only after it has been given enough text
 * to repay them. Threads may share it.
 */
final class Automaton {
  enum Mode {
    /** Matches begin where the scan does. */
    FORWARD,
    /** Matches end where the scan begins, and hits are their beginnings. */
    BACKWARD,
    /** As {@link #BACKWARD}, but matches may be cut short where the scan begins. */
    BACKWARD_UNFINISHED,
    /** Matches begin anywhere. The last hit ends the longest of those that begin first. */
    SEARCH_LONGEST,
    /** Matches begin anywhere. The last hit ends the shortest of those that begin first. */
    SEARCH_SHORTEST;

    boolean isBackward() {
      return this == BACKWARD || this == BACKWARD_UNFINISHED;
    }

    boolean searches() {
      return this == SEARCH_LONGEST || this == SEARCH_SHORTEST;
    }
  }

  private static final int UNCACHED_CHARACTERS = 500;

  private final Program program;
  private final int from;
  private final int to;
  private final Mode mode;

  /** An update that is lost between threads only delays the cache. */
  private int allowance = UNCACHED_CHARACTERS;

  private volatile @Nullable TransitionCache cache;

  Automaton(Program program, int from, int to, Mode mode) {
    this.program = program;
    this.from = from;
    this.to = to;
    this.mode = mode;
  }

  static Automaton forward(Program program, int from, int to) {
    return new Automaton(program, from, to, Mode.FORWARD);
  }

  static Automaton backward(Program program, int from, int to) {
    return new Automaton(program, from, to, Mode.BACKWARD);
  }

  /** Returns the first hit between the origin and the end of the text, or -1. */
  int firstHit(Subject subject, int origin) {
    return scan(subject, origin, subject.end(), true, null);
  }

  /** Returns the hit that is furthest from the origin but not beyond the limit, or -1. */
  int lastHit(Subject subject, int origin, int limit) {
    return scan(subject, origin, limit, false, null);
  }

  /** Tells the listener of each hit from the origin to the limit, until it returns true. */
  void scan(Subject subject, int origin, int limit, IntPredicate listener) {
    scan(subject, origin, limit, false, listener);
  }

  private int scan(
      Subject subject, int origin, int limit, boolean firstOnly, @Nullable IntPredicate listener) {
    Transitions transitions = transitions(Math.abs(limit - origin) + 1);
    Alphabet alphabet = transitions.alphabet();
    String text = subject.text();
    int direction = mode.isBackward() ? -1 : 1;
    int ahead = mode.isBackward() ? -1 : 0;
    State state = transitions.start(Context.of(subject.symbolAt(origin + ahead - direction)));
    int lastHit = -1;
    for (int position = origin; ; position += direction) {
      boolean atLimit = position == limit;
      int symbol = atLimit ? subject.symbolAt(position + ahead) : text.charAt(position + ahead);
      State known = state.knownSuccessor(symbol, alphabet);
      state = known != null ? known : transitions.next(state, symbol, subject, position);
      if (state.hit) {
        lastHit = position;
        if (firstOnly || (listener != null && listener.test(position))) {
          return lastHit;
        }
      }
      if (state.dead || atLimit) {
        return lastHit;
      }
    }
  }

  /** Returns transitions for a scan of so many characters. */
  Transitions transitions(int length) {
    if (cache == null && length <= allowance) {
      allowance -= length;
      return newStepper();
    }
    return cachedTransitions();
  }

  /** Returns transitions whose states stay valid from one scan to the next. */
  Transitions cachedTransitions() {
    TransitionCache existing = cache;
    if (existing == null) {
      existing = new TransitionCache(newStepper(), Alphabet.of(program, from, to));
      cache = existing;
    }
    return existing;
  }

  private Stepper newStepper() {
    return mode.isBackward()
        ? new Stepper(program.mirror(), program.size() - to, program.size() - from, mode)
        : new Stepper(program, from, to, mode);
  }
}
