package org.jruntest.expect.dialogue;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.expect.Session;
import org.jruntest.expect.pattern.MatchBuffer;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.Spawned;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code expect_background}: matches output from the event loop, and acts at the global level. */
public final class BackgroundExpect {
  private final Session session;
  private final StandingCases cases = new StandingCases();
  private final Map<Spawned, Registration> watches = new HashMap<>();
  private final Set<String> tracedVariables = new HashSet<>();

  /** The spawn ids whose actions are running, and which are not watched meanwhile. */
  private final Set<Spawned> busy = new HashSet<>();

  public BackgroundExpect(Session session) {
    this.session = session;
  }

  public StandingCases cases() {
    return cases;
  }

  /** Stops watching a spawn id that has been closed. */
  public void forget(Spawned closed) {
    cases.forget(SpawnList.of(closed.id()));
    unwatch(closed);
  }

  /** Watches exactly the open spawn ids that have cases now. */
  void refresh() {
    List<Spawned> wanted = session.openSpawns(cases.clauses());
    wanted.removeAll(busy);
    for (Clause clause : cases.clauses()) {
      follow(clause.spawns().variable());
    }
    for (Spawned spawned : List.copyOf(watches.keySet())) {
      if (!wanted.contains(spawned)) {
        unwatch(spawned);
      }
    }
    for (Spawned spawned : wanted) {
      watches.computeIfAbsent(spawned, this::watch);
    }
  }

  /** Also has the cases tried on the output that is already in the buffers. */
  public void declared() {
    refresh();
    for (Spawned spawned : List.copyOf(watches.keySet())) {
      if (spawned.buffer().length() > 0) {
        serve(spawned, false);
      }
    }
  }

  private void follow(@Nullable String variable) {
    if (variable != null && tracedVariables.add(variable)) {
      session
          .interp
          .globals()
          .trace(
              variable,
              (interp, operation, name, key) -> {
                if (operation == VariableTrace.Operation.WRITE) {
                  declared();
                } else if (operation == VariableTrace.Operation.UNSET) {
                  tracedVariables.remove(variable);
                  refresh();
                }
              });
    }
  }

  private Registration watch(Spawned spawned) {
    return spawned.watch(session.loop(), () -> serve(spawned, true));
  }

  private void unwatch(Spawned spawned) {
    Registration watch = watches.remove(spawned);
    if (watch != null) {
      watch.cancel();
    }
  }

  private void serve(Spawned spawned, boolean readable) {
    if (spawned.hasReader() || !watches.containsKey(spawned)) {
      return;
    }
    busy.add(spawned);
    unwatch(spawned);
    try {
      session.interp.inFrame(session.interp.globals(), () -> handleOutput(spawned, readable));
    } catch (TclException e) {
      BackgroundErrors.of(session.interp).report(e);
    } finally {
      busy.remove(spawned);
      refresh();
    }
  }

  private Value handleOutput(Spawned spawned, boolean readable) {
    if (readable && !matcher(spawned).read()) {
      ExpectCase atEnd = matcher(spawned).finish();
      cases.forget(SpawnList.of(spawned.id()));
      act(atEnd);
      return Value.EMPTY;
    }
    MatchBuffer buffer = spawned.buffer();
    long removed = -1;
    while (spawned.isOpen() && buffer.length() > 0 && buffer.removed() != removed) {
      removed = buffer.removed();
      act(matcher(spawned).match());
    }
    return Value.EMPTY;
  }

  private OutputMatcher matcher(Spawned spawned) {
    return new OutputMatcher(session, spawned, session.surround(cases.clauses()));
  }

  private void act(@Nullable ExpectCase chosen) {
    try {
      if (chosen != null) {
        session.act(chosen);
      }
    } catch (TclException e) {
      BackgroundErrors.of(session.interp).report(Jumps.asError(e));
    }
  }
}
