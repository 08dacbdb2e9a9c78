package org.jruntest.regex;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Decides whether a program can match the empty string, and whether it can match at all. As in Tcl,
 * a lookahead counts as text that is always there.
 */
final class Feasibility {
  private static final Context[] CONTEXTS = Context.values();
  private static final List<Context> CHARACTERS =
      List.of(Context.NEWLINE, Context.WORD, Context.OTHER);

  /** A program state between two kinds of symbol. */
  private record Place(int state, Context before, Context after) {
    int index() {
      return (state * CONTEXTS.length + before.ordinal()) * CONTEXTS.length + after.ordinal();
    }
  }

  private final Program program;
  private final Map<CharSet, Set<Context>> kindsInSets = new HashMap<>();
  private final BitSet seen = new BitSet();
  private final Deque<Place> pending = new ArrayDeque<>();

  Feasibility(Program program) {
    this.program = program;
  }

  boolean matchesEmpty() {
    return reachesExit(false);
  }

  boolean matchesAnything() {
    return reachesExit(true);
  }

  private boolean reachesExit(boolean consuming) {
    seen.clear();
    pending.clear();
    enter(0, Context.START);
    for (Context before : CHARACTERS) {
      enter(0, before);
    }
    while (!pending.isEmpty()) {
      Place place = pending.pop();
      if (place.state() == program.size()) {
        return true;
      }
      leave(place, consuming);
    }
    return false;
  }

  private void enter(int state, Context before) {
    visit(new Place(state, before, Context.END));
    for (Context after : CHARACTERS) {
      visit(new Place(state, before, after));
    }
  }

  private void visit(Place place) {
    if (!seen.get(place.index())) {
      seen.set(place.index());
      pending.push(place);
    }
  }

  private void leave(Place place, boolean consuming) {
    int state = place.state();
    visit(new Place(state + program.jump(state), place.before(), place.after()));
    if (isFree(place, consuming)) {
      visit(new Place(state + 1, place.before(), place.after()));
    } else if (consuming && consumesAny(state, place.after())) {
      enter(state + 1, place.after());
    }
  }

  private boolean isFree(Place place, boolean consuming) {
    return switch (program.operation(place.state())) {
      case Program.PASS -> true;
      case Program.ASSERT -> program.assertion(place.state()).holds(place.before(), place.after());
      case Program.LOOKAHEAD, Program.NEGATIVE_LOOKAHEAD -> consuming;
      default -> false;
    };
  }

  private boolean consumesAny(int state, Context kind) {
    int operation = program.operation(state);
    if (operation != Program.SET) {
      return operation == Program.CHARACTER && Context.of(program.character(state)) == kind;
    }
    return kindsInSets.computeIfAbsent(program.set(state), Feasibility::kindsIn).contains(kind);
  }

  private static Set<Context> kindsIn(CharSet set) {
    Set<Context> kinds = EnumSet.noneOf(Context.class);
    int last = set.isWithinAscii() ? CharSet.ASCII_SIZE - 1 : Character.MAX_VALUE;
    for (int c = 0; c <= last; c++) {
      if (set.contains((char) c)) {
        kinds.add(Context.of(c));
      }
      // The newline comes before any word character, so it cannot be missed.
      if (kinds.contains(Context.WORD) && kinds.contains(Context.OTHER)) {
        break;
      }
    }
    return kinds;
  }
}
