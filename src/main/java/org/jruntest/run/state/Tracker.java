package org.jruntest.run.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jruntest.framework.Events;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.process.Offspring;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.StateWatcher;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** Records the {@link Footprint} of an interpreter, one stretch after another. */
public final class Tracker implements StateWatcher {
  /** A program that a script has finished with may take a moment to end. */
  private static final int ENDING_MILLIS = 100;

  private static final Thing PACKAGE_COMMAND = new Thing(Thing.Kind.COMMAND, "::", "package");

  private final Interp interp;
  private final InterpState state;
  private final boolean withReads;
  private Footprint footprint = new Footprint();
  private Map<Thing, @Nullable String> unreported;
  private BiConsumer<Thing, Access> guard = (thing, access) -> {};
  private Consumer<Thing> listingGuard = pattern -> {};

  /** For each piece of once-only work that is running, the things that it has written. */
  private final Deque<Set<Thing>> writtenOnce = new ArrayDeque<>();

  /** Without reads, a footprint is only good for its {@link Changes}. */
  public Tracker(Interp interp, InterpState state, boolean withReads) {
    this.interp = interp;
    this.state = state;
    this.withReads = withReads;
    this.unreported = state.unreported();
  }

  /** The footprint so far. */
  public Footprint footprint() {
    return footprint;
  }

  /** Sets what hears of each access first, and may throw to prevent it. */
  public void guardWith(BiConsumer<Thing, Access> ofAccess, Consumer<Thing> ofListing) {
    guard = ofAccess;
    listingGuard = ofListing;
  }

  public void begin() {
    footprint = new Footprint();
    interp.watching().reportTo(this, withReads);
    if (withReads) {
      interp.commandsChanged();
      note(interp.globalNamespace().thing(), Access.READ);
      for (Facility facility : Facility.values()) {
        if (facility.concernsAll) {
          note(facility.thing(), Access.READ);
        }
      }
    }
  }

  public Footprint end() {
    interp.watching().reportTo(null, false);
    if (unreported.get(Facility.PROGRAMS.thing()) == null) {
      Offspring.of(interp).anyOutlasts(Deadline.afterMillis(ENDING_MILLIS));
    }
    Map<Thing, @Nullable String> earlier = unreported;
    unreported = state.unreported();
    unreported.forEach(
        (thing, value) -> {
          if (!Objects.equals(value, earlier.remove(thing))) {
            footprint.note(
                thing, thing.kind() == Thing.Kind.FACILITY ? Access.WRITE : Access.CHANGE);
          }
        });
    earlier.keySet().forEach(namespace -> footprint.note(namespace, Access.CHANGE));
    return footprint;
  }

  @Override
  public void note(Thing thing, Access access) {
    guard.accept(thing, access);
    if (footprint.gap() != null) {
      return;
    } else if (isAddition(access) && !footprint.wrote(thing)) {
      footprint.useOf(thing).before = state.get(thing);
    } else if (thing.equals(PACKAGE_COMMAND)) {
      note(Facility.PACKAGES.thing(), Access.READ);
    }
    footprint.note(thing, access);
    if (access.writes() && !writtenOnce.isEmpty() && thing.kind() != Thing.Kind.KEYS) {
      writtenOnce.forEach(written -> written.add(thing));
    }
  }

  private static boolean isAddition(Access access) {
    return access == Access.ADD_NUMBER
        || access == Access.ADD_TEXT
        || access == Access.ADD_ELEMENTS;
  }

  @Override
  public void listed(Thing pattern) {
    listingGuard.accept(pattern);
    footprint.noteListing(pattern);
  }

  @Override
  public void once(Thing onceGuard, Runnable work) {
    Footprint own = footprint;
    int firstUse = own.uses.size();
    int firstStep = own.steps.size();
    long effects = effects();
    Set<Thing> written = new HashSet<>();
    writtenOnce.push(written);
    try {
      work.run();
    } finally {
      writtenOnce.pop();
    }
    if (own == footprint && effects == effects() && own.gap() == null && written.size() > 1) {
      own.steps.subList(0, firstStep).forEach(step -> spoilIfWritten(step.thing(), written));
      describeOnce(onceGuard, written, firstUse);
    }
  }

  /** Work that overwrites what the script had set would not have left that as it was. */
  private static void spoilIfWritten(Thing writtenEarlier, Set<Thing> written) {
    if (written.contains(writtenEarlier)) {
      written.clear();
    }
  }

  private long effects() {
    return Events.of(interp).count() + Offspring.of(interp).count();
  }

  private void describeOnce(Thing onceGuard, Set<Thing> written, int firstUse) {
    Map<Thing, @Nullable String> results = new HashMap<>();
    for (Thing thing : written) {
      if (thing.kind() == Thing.Kind.FILE || footprint.useOf(thing).addition != null) {
        return;
      } else if (thing.kind() != Thing.Kind.CHANNEL) {
        results.put(thing, state.get(thing));
      }
    }
    state
        .unreported()
        .forEach(
            (thing, value) -> {
              if (!Objects.equals(value, unreported.get(thing))) {
                results.put(thing, value);
              }
            });
    if (written.contains(onceGuard)) {
      Set<Thing> firstUsedThere = new HashSet<>(results.keySet());
      firstUsedThere.removeIf(thing -> footprint.useOf(thing).order < firstUse);
      footprint.onces.add(new Footprint.Once(onceGuard, results, firstUsedThere));
    }
  }
}
