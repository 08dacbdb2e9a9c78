package org.jruntest.regex;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A nondeterministic automaton whose states lie in a row. State {@code i} has one edge to state
 * {@code i + 1}, and at most one free jump out and one in.
 *
 * <p>Every part of a pattern occupies a stretch of the row that is entered only at its first state
 * and left only at its last. So any stretch is an automaton for its part, and the mirrored row
 * matches backwards. A program does not change once the {@link Compiler} has filled it.
 */
final class Program {
  // The operations of edges.
  static final int CHARACTER = 0;
  static final int SET = 1;
  static final int PASS = 2;
  static final int BLOCK = 3;
  static final int ASSERT = 4;
  static final int LOOKAHEAD = 5;
  static final int NEGATIVE_LOOKAHEAD = 6;

  private static final int MAX_SIZE = 500_000;
  private static final int INITIAL_CAPACITY = 96;
  private static final int OPERAND_BITS = 24;
  private static final Assertion[] ASSERTIONS = Assertion.values();

  private final List<CharSet> sets;
  private final List<Automaton> lookaheads;
  private int[] edges;

  /** The distance of each state's jump; 0 where there is none. */
  private int[] jumps;

  private int size;
  private volatile @Nullable Program mirror;

  Program() {
    this(new ArrayList<>(), new ArrayList<>(), INITIAL_CAPACITY);
  }

  private Program(List<CharSet> sets, List<Automaton> lookaheads, int capacity) {
    this.sets = sets;
    this.lookaheads = lookaheads;
    edges = new int[capacity];
    jumps = new int[capacity];
  }

  /** Returns the number of edges, which is also the last state. */
  int size() {
    return size;
  }

  int operation(int state) {
    return edges[state] >>> OPERAND_BITS;
  }

  private int operand(int state) {
    return edges[state] & ((1 << OPERAND_BITS) - 1);
  }

  int jump(int state) {
    return jumps[state];
  }

  char character(int state) {
    return (char) edges[state];
  }

  CharSet set(int state) {
    return sets.get(operand(state));
  }

  Assertion assertion(int state) {
    return ASSERTIONS[operand(state)];
  }

  Automaton lookahead(int state) {
    return lookaheads.get(operand(state));
  }

  boolean hasLookaheads() {
    return !lookaheads.isEmpty();
  }

  /** Tells whether the one way on from a state is an edge for just this symbol. */
  boolean isOnlyCharacter(int state, int symbol) {
    return edges[state] == symbol && jumps[state] == 0;
  }

  /** Tells whether the edge of a state, which must be a character or a set, takes the symbol. */
  boolean consumes(int state, int symbol) {
    if (operation(state) == CHARACTER) {
      return edges[state] == symbol;
    }
    return symbol >= 0 && set(state).contains((char) symbol);
  }

  void addCharacter(char c) {
    add(CHARACTER, c);
  }

  void addSet(CharSet set) {
    add(SET, sets.size());
    sets.add(set);
  }

  void addAssertion(Assertion assertion) {
    add(ASSERT, assertion.ordinal());
  }

  void addLookahead(Automaton body, boolean positive) {
    add(positive ? LOOKAHEAD : NEGATIVE_LOOKAHEAD, lookaheads.size());
    lookaheads.add(body);
  }

  void addPass() {
    add(PASS, 0);
  }

  void addBlock() {
    add(BLOCK, 0);
  }

  void addJump(int from, int to) {
    jumps[from] = to - from;
  }

  private void add(int operation, int operand) {
    if (size + 1 == edges.length) {
      grow();
    }
    edges[size++] = operation << OPERAND_BITS | operand;
  }

  private void grow() {
    if (size >= MAX_SIZE) {
      throw Problem.TOO_COMPLEX.exception();
    }
    int capacity = Math.min(2 * size, MAX_SIZE) + 1;
    edges = Arrays.copyOf(edges, capacity);
    jumps = Arrays.copyOf(jumps, capacity);
  }

  /** Returns this program with all arrows turned, in which state i has become size - i. */
  Program mirror() {
    Program result = mirror;
    if (result == null) {
      result = new Program(sets, lookaheads, size + 1);
      result.size = size;
      for (int state = 0; state < size; state++) {
        result.edges[size - 1 - state] = edges[state];
        if (jumps[state] != 0) {
          result.addJump(size - state - jumps[state], size - state);
        }
      }
      mirror = result;
    }
    return result;
  }
}
