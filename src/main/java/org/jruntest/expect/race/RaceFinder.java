package org.jruntest.expect.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.expect.pattern.MatchBuffer;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.regex.RegexException;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/**
 * Looks at each match of an interpreter's {@code expect} commands, and reports those that output in
 * other pieces would have changed. It changes nothing that a script can see.
 */
public final class RaceFinder {
  /**
   * What a match leaves for the next one on the same buffer, as long as nothing else is removed.
   */
  private record Aftermath(long removed, int certain, @Nullable Leftover leftover) {}

  /** A match that could have ended sooner, and so have left the text in between to the next one. */
  private record Leftover(List<CallStack.Call> calls, Extent actual, Extent early) {
    String text() {
      return actual.text().substring(early.end(), actual.end());
    }

    Race race(String consequence) {
      return Race.ofExtents(calls, actual, early, "what it then leaves " + consequence);
    }
  }

  private final Interp interp;
  private final Consumer<String> receiver;
  private final RacePlaces places;
  private final Map<MatchBuffer, Aftermath> aftermaths = new WeakHashMap<>();
  private final List<ElementWatch> dormant = new ArrayList<>();

  /** The receiver gets each finding as lines of text, however often its place has come up. */
  public RaceFinder(Interp interp, Consumer<String> receiver) {
    this.interp = interp;
    this.receiver = receiver;
    this.places = new RacePlaces(interp);
  }

  /**
   * Call this once {@code expect_out} is set and the match has been taken from the text's buffer.
   */
  public void matched(
      MatchBuffer buffer,
      String text,
      List<ExpectCase> cases,
      ExpectCase winner,
      OutputPattern.Found found) {
    int consumed = winner.transfer() ? found.end(0) : 0;
    Aftermath before = aftermath(buffer, buffer.removed() - consumed);
    Aftermath after = new Aftermath(buffer.removed(), found.end(0) - consumed, null);
    Extent actual = new Extent(winner, text, 0, found);
    try {
      SlowReading reading = readSlowly(cases, winner, text, before.certain());
      Extent rival = reading.rival();
      Extent early = reading.earliest();
      if (rival != null) {
        report(Race.ofCases(interp.stack().calls(), winner, rival));
      } else if (early != null) {
        List<String> keys = actual.keysThatDifferIn(early);
        List<CallStack.Call> calls = keys.isEmpty() ? List.of() : interp.stack().calls();
        watchForUse(
            winner,
            keys,
            key -> Race.ofExtents(calls, actual, early, "the script uses " + element(key)));
        if (before.leftover() != null) {
          checkLeftover(before.leftover(), cases, actual, keys);
        }
        after =
            new Aftermath(
                buffer.removed(),
                Math.max(0, early.arrived() - consumed),
                leftoverOf(actual, early));
      }
    } catch (RegexException tooHard) {
      // A pattern that gives up on a prefix must not fail a test that it has passed.
    }
    aftermaths.put(buffer, after);
  }

  /** Call this when no pattern has matched, and the output has ended or the time is up. */
  public void missed(MatchBuffer buffer, List<ExpectCase> cases, String event) {
    Aftermath before = aftermath(buffer, buffer.removed());
    try {
      Extent rival = readSlowly(cases, null, buffer.contents(), before.certain()).rival();
      if (rival != null && !actsAsEvent(rival.winner(), cases, event)) {
        report(Race.ofMiss(interp.stack().calls(), cases, event, rival));
      }
    } catch (RegexException tooHard) {
      // As above.
    }
    aftermaths.put(buffer, new Aftermath(buffer.removed(), buffer.length(), null));
  }

  private static boolean actsAsEvent(ExpectCase rival, List<ExpectCase> cases, String event) {
    return cases.stream()
        .filter(
            each ->
                each.kind() == ExpectCase.Kind.DEFAULT
                    || (each.kind().isKeyword() && each.text().equals(event)))
        .findFirst()
        .map(taken -> new Action(taken).hasEffectOf(new Action(rival)))
        .orElse(false);
  }

  /** Call this when the action of a match has run. */
  public void acted() {
    dormant.forEach(watch -> watch.setDormant(false));
    dormant.clear();
  }

  private Aftermath aftermath(MatchBuffer buffer, long removed) {
    Aftermath known = aftermaths.get(buffer);
    return known != null && known.removed() == removed ? known : new Aftermath(removed, 0, null);
  }

  private SlowReading readSlowly(
      List<ExpectCase> cases, @Nullable ExpectCase winner, String output, int certain) {
    List<ExpectCase> withPatterns = cases.stream().filter(each -> each.pattern() != null).toList();
    return new SlowReading(
        withPatterns, winner, output, certain, interp.stack().repeatsOneCommand());
  }

  private @Nullable Leftover leftoverOf(Extent actual, Extent early) {
    return early.end() < actual.end()
            && actual.winner().transfer()
            && !new Action(actual.winner()).skips(interp.stack().repeatsOneCommand())
        ? new Leftover(interp.stack().calls(), actual, early)
        : null;
  }

  /** Tries this match again behind the leftover. The keys are those that differ even without it. */
  private void checkLeftover(
      Leftover leftover, List<ExpectCase> cases, Extent actual, List<String> keys) {
    ExpectCase winner = actual.winner();
    String left = leftover.text();
    int certain = leftover.early().arrived() - leftover.early().end();
    SlowReading reading = readSlowly(cases, winner, left + actual.text(), certain);
    Extent rival = reading.rival();
    Extent early = reading.earliest();
    String next = Race.quote(winner.text());
    if (rival != null) {
      report(leftover.race("lets " + Race.quote(rival.winner().text()) + " win over " + next));
    } else if (early == null && reading.isComplete()) {
      report(leftover.race("keeps " + next + " from matching"));
    } else if (early == null
        || new Action(winner).skips(interp.stack().repeatsOneCommand())
        || winner.text().equals(leftover.actual().winner().text())) {
      // Reading on in a loop takes up the leftover, too.
      return;
    } else if (early.end() <= left.length() && actual.end() > 0) {
      report(leftover.race("makes " + next + " match too soon"));
    } else {
      List<String> changed = new ArrayList<>(actual.keysThatDifferIn(early));
      changed.removeIf(key -> keys.contains(key) || Extent.isWholeText(key));
      watchForUse(winner, changed, key -> leftover.race("changes " + element(key) + " of " + next));
    }
  }

  private void watchForUse(ExpectCase winner, List<String> keys, Function<String, Race> raceOf) {
    if (keys.isEmpty()) {
      return;
    }
    Action action = new Action(winner);

    for (String key : keys) {
      ElementWatch watch = ElementWatch.start(interp, key, () -> report(raceOf.apply(key)));
      if (watch != null && action.onlyPassesOn(key)) {
        watch.setDormant(true);
        dormant.add(watch);
      }
    }
  }

  private static String element(String key) {
    return Extent.ARRAY + "(" + key + ")";
  }

  private void report(Race race) {
    RacePlaces.Places found = places.of(race);
    String caller = found.caller() == null ? "" : "    reached from " + found.caller() + "\n";
    receiver.accept("RACE: " + found.toFix() + ": " + race.description() + "\n" + caller);
  }
}
