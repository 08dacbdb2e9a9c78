package org.jruntest.run.engine.ordered;

import java.util.List;
import java.util.Set;
import org.jruntest.run.state.Delta;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.History;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** How the state that an attempt started from differs from the committed state. */
final class Basis {
  final Delta stale = new Delta();

  private final History history;
  private History.Version version;

  Basis(History history, History.Version version) {
    this.history = history;
    this.version = version;
  }

  /** A thing that the attempt has relied on, and that has changed; null if there is none. */
  @Nullable Thing findConflict(Footprint footprint) {
    catchUp();
    return footprint.findConflict(stale, history::get);
  }

  /** A quick look at what has changed since the last one. It does not clear the attempt. */
  @Nullable Thing findNewConflict(Footprint footprint) {
    return footprint.findConflict(catchUp(), stale, history::get);
  }

  private Set<Thing> catchUp() {
    History.Update update = history.since(version, List.of());
    version = update.version();
    stale.absorb(update.delta());
    return update.delta().entries().keySet();
  }
}
