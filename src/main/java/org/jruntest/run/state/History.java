package org.jruntest.run.state;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The committed state: what a serial run would have now. Any thread may read it. */
public final class History {
  /** A moment. It keeps all later changes alive, and nothing keeps it but those who hold it. */
  public static final class Version {
    private final Delta delta;
    private @Nullable Version next;

    private Version(Delta delta) {
      this.delta = delta;
    }
  }

  /** The changes from some earlier version to this one. */
  public record Update(Version version, Delta delta) {}

  private final Map<Thing, String> values = new LinkedHashMap<>();
  private final Map<Thing, String> writers = new HashMap<>();
  private Version latest = new Version(new Delta());

  /** Takes the new values of the things that the script wrote. */
  synchronized Delta commit(Map<Thing, @Nullable String> written, String script) {
    Delta delta = new Delta();
    written.forEach(
        (thing, value) -> {
          String old = value == null ? values.remove(thing) : values.put(thing, value);
          delta.add(thing, new Delta.Values(old, value));
          if (!Objects.equals(old, value)) {
            writers.put(thing, script);
          }
        });
    Version version = new Version(delta);
    latest.next = version;
    latest = version;
    return delta;
  }

  public synchronized Version latest() {
    return latest;
  }

  public synchronized @Nullable String get(Thing thing) {
    return values.get(thing);
  }

  /** The script that last changed the thing. */
  public synchronized String writerOf(Thing thing) {
    return writers.getOrDefault(thing, "");
  }

  /**
   * What has changed since the version, or everything if that is null. The other things are
   * included with their present values, whether they have changed or not.
   */
  public synchronized Update since(@Nullable Version version, Collection<Thing> others) {
    Delta delta = new Delta();
    if (version == null) {
      values.forEach((thing, value) -> delta.add(thing, new Delta.Values(null, value)));
    }
    for (Version at = version == null ? null : version.next; at != null; at = at.next) {
      at.delta
          .entries()
          .forEach(
              (thing, change) -> {
                if (change.differ()) {
                  delta.add(thing, change);
                }
              });
    }
    for (Thing thing : others) {
      delta.add(thing, new Delta.Values(values.get(thing), values.get(thing)));
    }
    return new Update(latest, delta);
  }

  synchronized List<Thing> locals() {
    return values.keySet().stream().filter(Thing::isLocal).toList();
  }
}
