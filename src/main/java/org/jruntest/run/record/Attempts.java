package org.jruntest.run.record;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;
import org.jruntest.report.flaky.Scores;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.TestId;
import org.jspecify.annotations.Nullable;

/** Follows the attempts at one piece of work, to tell which failures stand and which were flaky. */
final class Attempts implements Listener {
  private static final Place ANYWHERE = new Place("", "", "");

  /** A result that fails the run, and what the summary got for it. */
  record Failure(Event.Result result, Event.Text line) {}

  /**
   * One test's failures in an earlier attempt.
   *
   * @param answered how many of them one later attempt has repeated or seen pass
   */
  private record Earlier(String test, List<Failure> failures, Scores attempt, int answered) {
    Earlier after(Scores later) {
      // A result that the baseline excuses answers only for its like.
      int excused = attempt.unexpected(test) - failures.size();
      int count = Math.max(0, later.unexpected(test) - excused) + attempt.passedIn(later, test);
      return new Earlier(
          test, failures, attempt, Math.min(failures.size(), Math.max(answered, count)));
    }

    List<Failure> standing() {
      return failures.subList(answered, failures.size());
    }
  }

  private final List<Earlier> earlier = new ArrayList<>();
  private final Map<String, List<Failure>> failures = new LinkedHashMap<>();
  private final Set<String> seenToPass = new LinkedHashSet<>();
  private Scores scores = new Scores();
  private Event.@Nullable Text lastLine;

  @Override
  public void on(Event event) {
    if (event instanceof Event.Text text && text.destination() == Destination.SUMMARY) {
      lastLine = text;
    } else if (event instanceof Event.Result result) {
      String test = TestId.of(ANYWHERE, result.name()).name();
      scores.add(test, result.outcome());
      if (result.failsRun()) {
        failures
            .computeIfAbsent(test, unused -> new ArrayList<>())
            .add(new Failure(result, lineOf(result)));
      }
      lastLine = null;
    }
  }

  private Event.Text lineOf(Event.Result result) {
    String line = result.outcome() + ": " + Event.Result.title(result.pass(), result.name()) + "\n";
    return lastLine != null
        ? lastLine
        : new Event.Text(Destination.SUMMARY, line.getBytes(StandardCharsets.UTF_8));
  }

  /** The failures of earlier attempts that no later one has repeated or seen pass. */
  List<Failure> standing() {
    return earlier.stream().flatMap(past -> past.after(scores).standing().stream()).toList();
  }

  /** The tests that have failed, have passed since, and do not fail if this attempt is the last. */
  Set<String> flaky() {
    notePasses();
    Set<String> tests = new LinkedHashSet<>(seenToPass);
    tests.removeAll(failures.keySet());
    earlier.stream()
        .filter(past -> !past.after(scores).standing().isEmpty())
        .forEach(past -> tests.remove(past.test()));
    return tests;
  }

  private void notePasses() {
    earlier.stream()
        .filter(past -> past.attempt().passedIn(scores, past.test()) > 0)
        .forEach(past -> seenToPass.add(past.test()));
  }

  void next() {
    notePasses();
    earlier.replaceAll(past -> past.after(scores));
    failures.forEach((test, found) -> earlier.add(new Earlier(test, found, scores, 0)));
    failures.clear();
    scores = new Scores();
  }
}
