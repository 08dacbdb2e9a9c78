package org.jruntest.regex;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A state of the deterministic automaton: the program states that are active after some text.
 *
 * <p>Threads share states without a lock. That is safe because a state's identity is in final
 * fields, and a successor that another thread has not yet seen is merely worked out again.
 */
final class State {
  /** Ends a cohort: the program states of the matches that began at one position. */
  static final int END_OF_COHORT = -1;

  private static final State[] NO_SUCCESSORS = new State[1];

  /** The active program states by cohort, the oldest cohort first. */
  final int[] active;

  /** The kind of symbol that was read last. */
  final Context behind;

  /** A new match may still begin at every position. */
  final boolean searching;

  /** A match ended just before the last symbol; constraints need that symbol to decide it. */
  final boolean hit;

  /** No further match can end. */
  final boolean dead;

  /** The known successors, by the column of an {@link Alphabet}. */
  final @Nullable State[] successors;

  /** Some known successors for characters outside ASCII. */
  @Nullable Transition @Nullable [] otherSuccessors;

  record Transition(int symbol, State target) {}

  /** Makes a state that remembers no successors. */
  State(int[] active, Context behind, boolean searching, boolean hit) {
    this(active, behind, searching, hit, NO_SUCCESSORS);
  }

  private State(
      int[] active, Context behind, boolean searching, boolean hit, @Nullable State[] successors) {
    this.active = active;
    this.behind = behind;
    this.searching = searching;
    this.hit = hit;
    this.successors = successors;
    dead = active.length == 0 && !searching;
  }

  @Nullable State knownSuccessor(int symbol, Alphabet alphabet) {
    return CharSet.isAscii(symbol) ? successors[alphabet.column(symbol)] : null;
  }

  State withColumns(int count) {
    return new State(active, behind, searching, hit, new State[count]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof State state
        && behind == state.behind
        && searching == state.searching
        && hit == state.hit
        && Arrays.equals(active, state.active);
  }

  @Override
  public int hashCode() {
    return (Arrays.hashCode(active) * 8 + behind.ordinal()) * 4
        + (searching ? 2 : 0)
        + (hit ? 1 : 0);
  }
}
