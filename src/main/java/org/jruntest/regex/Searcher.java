package org.jruntest.regex;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Finds a pattern's matches: a forward scan finds where one ends, a backward scan its start. */
final class Searcher {
  private static final int PREFIXES_TRIED = 1024;

  private final Program program = new Program();
  private final int groupCount;
  private final Prefilter prefilter;
  private final Part whole;
  private final Traits traits;
  private final Automaton forward;
  private final Automaton backward;
  private final Automaton unfinished;
  private final Automaton search;

  Searcher(Node pattern, int groupCount) {
    this.groupCount = groupCount;
    prefilter = new Prefilter(pattern);
    whole = new Compiler(program).compile(pattern);
    traits = whole.traits();
    forward = Automaton.forward(program, whole.from(), whole.to());
    backward = Automaton.backward(program, whole.from(), whole.to());
    unfinished =
        new Automaton(program, whole.from(), whole.to(), Automaton.Mode.BACKWARD_UNFINISHED);
    Automaton.Mode mode =
        traits.prefersShortest() ? Automaton.Mode.SEARCH_SHORTEST : Automaton.Mode.SEARCH_LONGEST;
    search =
        prefilter.isAnchored() ? forward : new Automaton(program, whole.from(), whole.to(), mode);
  }

  boolean occursIn(Subject subject) {
    if (traits.hasBackReferences()) {
      return find(subject) != null;
    }
    int from = prefilter.earliestStart(subject.text(), subject.start());
    return from >= 0 && (prefilter.isExact() || search.firstHit(subject, from) >= 0);
  }

  @Nullable Match find(Subject subject) {
    Match candidate = candidate(subject, subject.start());
    while (candidate != null && traits.hasBackReferences()) {
      int start = candidate.start();
      Match verified = verifiedMatchAt(subject, start);
      if (verified != null || start == subject.end() || prefilter.isAnchored()) {
        return verified;
      }
      candidate = candidate(subject, start + 1);
    }
    return candidate;
  }

  /** Returns the automaton's match, which is the pattern's unless that has back references. */
  private @Nullable Match candidate(Subject subject, int offset) {
    int from = prefilter.earliestStart(subject.text(), offset);
    int end = from < 0 ? -1 : findEnd(subject, from);
    return end < 0 ? null : match(subject, findStart(subject, from, end), end);
  }

  private int findEnd(Subject subject, int from) {
    if (prefilter.isExact()) {
      return from + traits.width();
    }
    if (prefilter.isAnchored() && traits.prefersShortest()) {
      return search.firstHit(subject, from);
    }
    return search.lastHit(subject, from, subject.end());
  }

  private int findStart(Subject subject, int from, int end) {
    if (prefilter.isAnchored()) {
      return from;
    }
    return traits.hasFixedWidth() ? end - traits.width() : backward.lastHit(subject, end, from);
  }

  private @Nullable Match verifiedMatchAt(Subject subject, int start) {
    boolean shortest = traits.prefersShortest();
    Cuts ends = new Cuts(start, shortest);
    forward.scan(
        subject,
        start,
        subject.end(),
        end -> {
          // Short matches are tried as they come, so that the scan need not go on after one.
          boolean possible = !shortest || match(subject, start, end).verify();
          if (possible) {
            ends.add(end);
          }
          return shortest && possible;
        });
    for (int end = ends.next(); end >= 0; end = ends.next()) {
      Match match = match(subject, start, end);
      if (match.verify()) {
        return match;
      }
    }
    return null;
  }

  private Match match(Subject subject, int start, int end) {
    return new Match(subject, start, end, groupCount, whole);
  }

  int partialMatchStart(Subject subject) {
    return unfinished.lastHit(subject, subject.end(), subject.start());
  }

  @Nullable IntPredicate prefixFilter(String text) {
    int from = prefilter.earliestStart(text, 0);
    if (from < 0) {
      return null;
    }
    if (!hasLookaheads() && !traits.hasBackReferences()) {
      return new PrefixSearch(
          new Subject(text, 0, false), from, search.transitions(2 * (text.length() - from) + 1));
    }
    // Each prefix needs a search of its own, so the longer they get, the fewer are tried.
    return length ->
        length >= from
            && (length == text.length()
                || length % Integer.highestOneBit(1 + (length - from) / PREFIXES_TRIED) == 0)
            && occursIn(new Subject(text.substring(0, length), 0, false));
  }

  boolean hasLookaheads() {
    return program.hasLookaheads();
  }

  Transitions searchTransitions() {
    return search.cachedTransitions();
  }

  /** Returns the bits of the {@link Property properties} that syntax alone does not show. */
  int properties() {
    Feasibility feasibility = new Feasibility(program);
    return (feasibility.matchesEmpty() ? Property.MATCHES_EMPTY.bit() : 0)
        | (feasibility.matchesAnything() ? 0 : Property.IMPOSSIBLE.bit())
        | (traits.prefersShortest() ? Property.SHORTEST.bit() : 0);
  }
}
