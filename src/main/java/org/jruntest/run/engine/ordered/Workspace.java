package org.jruntest.run.engine.ordered;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.run.state.Footprint;
import org.jruntest.run.state.History;
import org.jruntest.run.state.files.FileIndex;
import org.jruntest.run.state.files.Mirror;
import org.jruntest.run.state.files.Paths;
import org.jruntest.run.state.files.Relocation;
import org.jruntest.run.state.files.ScratchDirectory;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** A helper's copy of the working directory, kept in step with the history. */
final class Workspace implements AutoCloseable {
  /** A helper's spawn ids start at a multiple of this, so that they are like no other worker's. */
  private static final int SPAWN_IDS = 1_000_000;

  final ScratchDirectory scratch;
  final Relocation relocation;

  private final Mirror mirror;
  private final Set<Thing> dirty = new HashSet<>();
  private final Set<Thing> opaque = new HashSet<>();
  private History.@Nullable Version version;
  private @Nullable FileIndex index;

  private int nextSpawnId;

  Workspace(ReplicaPlan plan, int number) {
    nextSpawnId = number * SPAWN_IDS;
    String real = plan.work().run().start().directory();
    scratch = new ScratchDirectory(plan.encoding().encode(real));
    relocation =
        new Relocation(plan.encoding().decode(scratch.path()), real, plan.encoding()::encode);
    mirror = new Mirror(plan.realFiles(), scratch, relocation);
  }

  int nextSpawnId() {
    return nextSpawnId;
  }

  void useSpawnIds(int count) {
    nextSpawnId += count;
  }

  History.Update updateFrom(History history) {
    return history.since(version, dirty);
  }

  void apply(History.Update update) {
    Map<Thing, @Nullable String> files = new HashMap<>();
    update
        .delta()
        .entries()
        .forEach(
            (thing, values) -> {
              if (!Paths.isInside(thing)) {
                return;
              } else if (!Thing.isOpaque(values.after())) {
                opaque.remove(thing);
                files.put(thing, values.after());
              } else if (opaque.add(thing) || dirty.contains(thing)) {
                files.put(thing, values.after());
              }
            });
    mirror.update(files);
    version = update.version();
    dirty.clear();
  }

  /** The first call must come once the directory has been filled. */
  FileIndex index() {
    if (index == null) {
      index = new FileIndex(Paths.text(scratch.path()), List.of());
    }
    return index;
  }

  /** Whether the copy has only a link to the real file. */
  boolean lacks(Thing file) {
    return opaque.contains(file);
  }

  /** The files that the footprint wrote must be put back. */
  void soil(Footprint footprint) {
    footprint.things().stream()
        .filter(thing -> Paths.isInside(thing) && footprint.wrote(thing))
        .forEach(dirty::add);
  }

  @Override
  public void close() {
    if (index != null) {
      index.close();
    }
    scratch.close();
  }
}
