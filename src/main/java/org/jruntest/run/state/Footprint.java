package org.jruntest.run.state;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Glob;
import org.jspecify.annotations.Nullable;

/** What a stretch of a run read and wrote. */
public final class Footprint {
  /** Beyond so many things or steps, keeping track would cost more memory than the script uses. */
  private static final int LIMIT = 300_000;

  /**
   * A write whose place among the others matters, since it decides the order of an array's keys.
   */
  record Step(Thing thing, boolean removes) {}

  /**
   * A silent piece of work that ran because the guard was absent. Where the guard exists and the
   * things have these values already, skipping the work comes to the same.
   *
   * @param firstUsedThere those of the things that nothing had looked at before the work
   */
  record Once(Thing guard, Map<Thing, @Nullable String> results, Set<Thing> firstUsedThere) {}

  final Map<Thing, Use> uses = new LinkedHashMap<>();
  final List<Step> steps = new ArrayList<>();
  final Set<Thing> listings = new HashSet<>();
  final List<Once> onces = new ArrayList<>();

  /** Words that passed to or from a program, which may have looked for files of these names. */
  final Set<String> words = new HashSet<>();

  /** The same, from the text of the scripts that ran as programs. The sets are shared. */
  final Set<Set<String>> wordsOfPrograms = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Why this is not all that happened; null if it is. */
  private @Nullable String gap;

  public @Nullable String gap() {
    return gap;
  }

  public void markIncomplete(String reason) {
    gap = gap == null ? reason : gap;
  }

  public void note(Thing thing, Access access) {
    if (gap != null) {
      return;
    }
    Use use = useOf(thing);
    boolean removes = access == Access.REMOVE;
    if (access.writes() && (!use.written || access == Access.INSERT || removes != use.removed)) {
      steps.add(new Step(thing, removes));
      use.removed = removes;
    }
    use.note(access);
    if (uses.size() > LIMIT || steps.size() > LIMIT) {
      markIncomplete("a script used more than " + LIMIT + " variables or files");
    }
  }

  Use useOf(Thing thing) {
    Use use = uses.get(thing);
    if (use == null) {
      use = new Use(uses.size());
      uses.put(thing, use);
    }
    return use;
  }

  public void noteListing(Thing pattern) {
    listings.add(pattern);
  }

  public void noteWord(String word) {
    words.add(word);
  }

  public void noteWordsOfProgram(Set<String> shared) {
    wordsOfPrograms.add(shared);
  }

  public Set<Thing> things() {
    return uses.keySet();
  }

  /** Whether the stretch has used the thing, or a listing that could have it. */
  public boolean concerns(Thing thing) {
    return uses.containsKey(thing) || isListed(thing);
  }

  public boolean wrote(Thing thing) {
    Use use = uses.get(thing);
    return use != null && use.written;
  }

  /** Whether the value that the thing had at the start mattered. */
  public boolean read(Thing thing) {
    Use use = uses.get(thing);
    return use != null && use.need == Use.Need.VALUE;
  }

  /** The stretch turned out not to depend on the thing. */
  public void forgetRead(Thing thing) {
    useOf(thing).need = Use.Need.NOTHING;
  }

  /** The stretch's write does not depend on what it goes over. */
  public void forgetWrite(Thing thing) {
    useOf(thing).written = false;
  }

  /** What looked like a write left the thing as it was, so its value may have mattered. */
  public void takeBackWrite(Thing thing) {
    Use use = useOf(thing);
    use.written = false;
    use.need = Use.Need.VALUE;
  }

  /** Adds what the next stretch used. */
  void absorbUses(Footprint later) {
    later.uses.forEach((thing, use) -> useOf(thing).absorb(use));
    listings.addAll(later.listings);
    words.addAll(later.words);
    wordsOfPrograms.addAll(later.wordsOfPrograms);
    onces.addAll(later.onces);
    if (later.gap != null) {
      markIncomplete(later.gap);
    }
  }

  /**
   * A thing through which the stretch could have gone otherwise; null if there is none.
   *
   * @param stale what the stretch started with, and what it should have
   * @param actual the values that it should have started with
   */
  public @Nullable Thing findConflict(Delta stale, Function<Thing, @Nullable String> actual) {
    return findConflict(stale.entries().keySet(), stale, actual);
  }

  /** The same, among some of the stale things. */
  public @Nullable Thing findConflict(
      Set<Thing> suspects, Delta stale, Function<Thing, @Nullable String> actual) {
    Set<Thing> harmless = null;
    for (Thing thing : suspects) {
      Delta.Values values = Objects.requireNonNull(stale.entries().get(thing));
      if (values.differ() && dependsOn(thing, values.before(), values.after())) {
        harmless = harmless == null ? alreadyDone(stale, actual) : harmless;
        if (!harmless.contains(thing)) {
          return thing;
        }
      }
    }
    return null;
  }

  private Set<Thing> alreadyDone(Delta stale, Function<Thing, @Nullable String> actual) {
    Set<Thing> harmless = new HashSet<>();
    for (Once once : onces) {
      Delta.Values guard = stale.entries().get(once.guard());
      if (guard != null
          && guard.before() == null
          && once.results().entrySet().stream()
              .allMatch(
                  result ->
                      result.getValue() != null
                          && result.getValue().equals(actual.apply(result.getKey())))) {
        harmless.addAll(once.firstUsedThere());
      }
    }
    return harmless;
  }

  private boolean dependsOn(Thing thing, @Nullable String seen, @Nullable String actual) {
    Use use = uses.get(thing);
    if (use != null && use.tellsApart(thing, seen, actual)) {
      return true;
    }
    boolean cameOrWent = Use.typeOf(seen) != Use.typeOf(actual);
    // A program gets the whole environment, values and all.
    if ((cameOrWent || thing.kind() == Thing.Kind.ENVIRONMENT) && isListed(thing)) {
      return true;
    }
    return cameOrWent
        && thing.kind() == Thing.Kind.FILE
        && (use == null || !use.replaced)
        && isMentioned(thing.name());
  }

  private boolean isListed(Thing thing) {
    for (Thing pattern : listings) {
      if (pattern.kind() == thing.kind()
          && pattern.owner().equals(thing.owner())
          && Glob.matches(pattern.name(), thing.name())) {
        return true;
      }
    }
    return false;
  }

  private boolean isMentioned(String name) {
    return words.contains(name) || wordsOfPrograms.stream().anyMatch(text -> text.contains(name));
  }
}
