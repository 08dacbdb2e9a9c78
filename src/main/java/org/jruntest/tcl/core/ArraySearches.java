package org.jruntest.tcl.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.NameTable;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code array} that walk over its keys one call at a time. */
public final class ArraySearches {
  /** What a watcher calls the searches. */
  public static final String FACILITY = "an open search of an array";

  /** Adding or removing an element ends a search. */
  private record Search(NameTable<Variable> elements, int changes, Deque<Variable> remaining) {
    boolean isOver() {
      return elements.changes() != changes;
    }

    boolean hasNext() {
      while (!remaining.isEmpty() && !remaining.getFirst().isDefined()) {
        remaining.removeFirst();
      }
      return !remaining.isEmpty();
    }
  }

  private final Map<NameTable<Variable>, NavigableMap<Integer, Search>> searches = new HashMap<>();

  private long steps;

  private ArraySearches() {}

  private static ArraySearches of(Interp interp) {
    return interp.attachment(ArraySearches.class, unused -> new ArraySearches());
  }

  /** A text that changes with each step of a search; null while none is open. */
  public static @Nullable String describe(Interp interp) {
    ArraySearches all = of(interp);
    all.dropEnded();
    return all.searches.isEmpty() ? null : Long.toString(all.steps);
  }

  static void fill(Ensemble table) {
    table.add("startsearch", "arrayName", (interp, args) -> used(interp).start(interp, args));
    table.add(
        "anymore",
        "arrayName searchId",
        (interp, args) -> Value.of(used(interp).find(interp, args).hasNext()));
    table.add(
        "nextelement", "arrayName searchId", (interp, args) -> used(interp).next(interp, args));
    table.add(
        "donesearch", "arrayName searchId", (interp, args) -> used(interp).finish(interp, args));
  }

  private static ArraySearches used(Interp interp) {
    interp.watching().note(Thing.Kind.FACILITY, "", FACILITY, Access.READ);
    ArraySearches all = of(interp);
    all.steps++;
    return all;
  }

  private void dropEnded() {
    searches.values().forEach(open -> open.values().removeIf(Search::isOver));
    searches.values().removeIf(Map::isEmpty);
  }

  private NavigableMap<Integer, Search> searchesOf(NameTable<Variable> elements) {
    dropEnded();
    return searches.computeIfAbsent(elements, ignored -> new TreeMap<>());
  }

  private Value start(Interp interp, Args args) {
    NameTable<Variable> elements = ArrayCommand.require(interp, args.get(0)).makeArray();
    NavigableMap<Integer, Search> open = searchesOf(elements);
    int number = open.isEmpty() ? 1 : open.lastKey() + 1;
    open.put(number, new Search(elements, elements.changes(), new ArrayDeque<>(elements.values())));
    return Value.of("s-" + number + "-" + args.get(0));
  }

  private Value next(Interp interp, Args args) {
    Search search = find(interp, args);
    return search.hasNext() ? Value.of(search.remaining().removeFirst().name()) : Value.EMPTY;
  }

  private Value finish(Interp interp, Args args) {
    searchesOf(find(interp, args).elements()).remove(numberOf(args));
    return Value.EMPTY;
  }

  private Search find(Interp interp, Args args) {
    Search search =
        searchesOf(ArrayCommand.require(interp, args.get(0)).makeArray()).get(numberOf(args));
    if (search == null) {
      throw badIdentifier("couldn't find search \"" + args.get(1) + "\"", args);
    }
    return search;
  }

  private static int numberOf(Args args) {
    String[] parts = args.string(1).split("-", 3);
    if (parts.length < 3 || !parts[0].equals("s") || !Value.of(parts[1]).isLong()) {
      throw badIdentifier("illegal search identifier \"" + args.get(1) + "\"", args);
    } else if (!args.get(0).is(parts[2])) {
      throw badIdentifier(
          "search identifier \"" + args.get(1) + "\" isn't for variable \"" + args.get(0) + "\"",
          args);
    }
    return Value.of(parts[1]).asInt();
  }

  private static TclException badIdentifier(String message, Args args) {
    return TclException.error(message, "TCL", "LOOKUP", "ARRAYSEARCH", args.get(1));
  }
}
