package org.jruntest.run.state;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The things that a stretch of a run wrote, each with its values before and after. */
public final class Delta {
  public record Values(@Nullable String before, @Nullable String after) {
    public boolean differ() {
      return !Objects.equals(before, after);
    }
  }

  private final Map<Thing, Values> entries = new LinkedHashMap<>();

  public Map<Thing, Values> entries() {
    return entries;
  }

  /** Adds a later write. */
  public void add(Thing thing, Values values) {
    entries.merge(thing, values, (first, last) -> new Values(first.before(), last.after()));
  }

  public void absorb(Delta later) {
    later.entries.forEach(this::add);
  }
}
