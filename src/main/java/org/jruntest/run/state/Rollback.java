package org.jruntest.run.state;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.Offspring;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Puts an interpreter back into the state that it had at some moment. Files stay as they are. */
public final class Rollback {
  /** No script can depend on these in a way that matters to a retry. */
  private static final Set<Thing> LEFT_ALONE =
      Set.of(
          Facility.HANDLERS.thing(),
          Facility.PROGRAMS.thing(),
          new Thing(Thing.Kind.CHANNEL, "stdin"),
          new Thing(Thing.Kind.CHANNEL, SpawnTable.USER));

  private final Interp interp;
  private final InterpState state;
  private final Ledger ledger;
  private final History.Version moment;
  private final long earlierProcesses;
  private final TclOo.Checkpoint objects;

  /** Marks the present as the moment. */
  public Rollback(Interp interp, InterpState state, Ledger ledger) {
    ledger.commit();
    this.interp = interp;
    this.state = state;
    this.ledger = ledger;
    this.moment = ledger.history().latest();
    this.earlierProcesses = Offspring.of(interp).count();
    this.objects = TclOo.of(interp).checkpoint();
  }

  /** Goes back and returns null; or changes nothing, and says what stands in the way. */
  public @Nullable String attempt() {
    ledger.commit();
    if (ledger.gap() != null) {
      return ledger.gap();
    } else if (!objects.isReachable()) {
      return Facility.OBJECTS.thing() + " cannot be put back as they were";
    }
    Map<Thing, @Nullable String> earlier = new LinkedHashMap<>();
    for (Map.Entry<Thing, Delta.Values> entry :
        ledger.history().since(moment, List.of()).delta().entries().entrySet()) {
      Thing thing = entry.getKey();
      String value = entry.getValue().before();
      if (thing.kind() == Thing.Kind.FILE
          || LEFT_ALONE.contains(thing)
          || thing.equals(Facility.OBJECTS.thing())
          || !entry.getValue().differ()) {
        continue;
      } else if (Thing.isOpaque(value) || thing.equals(Facility.EVENTS.thing())) {
        return thing + " cannot be put back as it was";
      }
      earlier.put(thing, value);
    }
    Offspring.of(interp).endAfter(earlierProcesses);
    objects.restore();
    Changes.to(earlier).forEach(state::apply);
    return null;
  }
}
