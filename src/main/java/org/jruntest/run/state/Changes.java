package org.jruntest.run.state;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.tcl.eval.CommandStates;
import org.jruntest.tcl.eval.VariableStates;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Turns a footprint's writes into {@link Change}s. */
public final class Changes {
  private Changes() {}

  /**
   * The changes that give another interpreter this one's state, files and locals of finished loops
   * apart. One whose value is opaque cannot be made there.
   *
   * @param keepsAdditions whether a thing that was only added to gets the amount, and not the sum
   */
  public static List<Change> of(Footprint footprint, InterpState state, boolean keepsAdditions) {
    List<Change> changes = new ArrayList<>();
    Set<Thing> removed = new LinkedHashSet<>();
    for (Footprint.Step step : footprint.steps) {
      Thing thing = step.thing();
      if (thing.kind() == Thing.Kind.FILE || thing.kind() == Thing.Kind.KEYS) {
        continue;
      }
      Use use = footprint.useOf(thing);
      if (step.removes()) {
        changes.add(Change.to(thing, null));
        removed.add(thing);
      } else if (keepsAdditions && use.onlyAdds()) {
        changes.add(addition(footprint, thing, state.get(thing)));
      } else {
        String value = state.get(thing);
        boolean holdsPlace = value == null && thing.kind() == Thing.Kind.ELEMENT && use.removed;
        // A channel that came and went has only its name in common with another interpreter's.
        if (value != null || thing.kind() != Thing.Kind.CHANNEL || use.need != Use.Need.NOTHING) {
          changes.add(Change.to(thing, holdsPlace ? VariableStates.EMPTY : value));
        }
      }
    }
    // A name may have been an array's in between, and an element may have gone without a step.
    removed.forEach(thing -> changes.add(Change.to(thing, state.get(thing))));
    changes.sort(Comparator.comparingInt(Changes::stage));
    return changes;
  }

  private static Change addition(Footprint footprint, Thing thing, @Nullable String sum) {
    Use use = footprint.useOf(thing);
    Change amount = Change.between(thing, Objects.requireNonNull(use.addition), use.before, sum);
    if (amount == null) {
      use.need = Use.Need.VALUE;
    }
    return amount == null ? Change.to(thing, sum) : amount;
  }

  /** The changes that give the things these values, in an order in which they can be made. */
  public static List<Change> to(Map<Thing, @Nullable String> values) {
    List<Change> changes = new ArrayList<>();
    values.forEach((thing, value) -> changes.add(Change.to(thing, value)));
    changes.sort(
        Comparator.comparingInt(Changes::stage).thenComparing(change -> change.thing().kind()));
    return changes;
  }

  private static int stage(Change change) {
    return switch (change.thing().kind()) {
      case FACILITY -> 0;
      case NAMESPACE -> 1;
      case COMMAND -> CommandStates.isImport(change.value()) ? 3 : 2;
      default -> 2;
    };
  }

  /** The first of the things that another interpreter cannot be given; null if there is none. */
  public static @Nullable Thing findOpaque(List<Change> changes) {
    for (Change change : changes) {
      if (change.how() == Access.WRITE && Thing.isOpaque(change.value())) {
        return change.thing();
      }
    }
    return null;
  }
}
