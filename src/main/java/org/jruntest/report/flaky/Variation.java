package org.jruntest.report.flaky;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.ToIntFunction;
import org.jruntest.report.Outcome;
import org.jruntest.report.ci.TestRecord;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.TestId;

/** The results of several runs of the same scripts, and the tests on which they disagree. */
public final class Variation {
  /**
   * A test whose results were not the same in each run.
   *
   * @param counts for example {@code 4 PASS, 2 FAIL}
   * @param flaky whether it was seen both to pass and to fail
   * @param failures the lines of its unexpected results, as any checkout would print them
   * @param excused whether it has unexpected results, and a baseline lists them all
   */
  public record Varied(
      TestId test, String counts, boolean flaky, List<String> failures, boolean excused) {}

  private record Script(String tool, String variant, String path) {}

  /** Runs of a script that agree are kept once, with their number. */
  private final Map<Script, Map<Scores, Integer>> finished = new LinkedHashMap<>();

  private final Map<Script, Scores> current = new LinkedHashMap<>();
  private final Map<TestId, Set<String>> failures = new HashMap<>();
  private final Set<TestId> unexcused = new HashSet<>();
  private int runs;

  /** Adds a result to the present run. */
  public void add(TestRecord result) {
    TestId test = TestId.of(result.place(), result.title());
    current
        .computeIfAbsent(
            new Script(test.tool(), test.variant(), test.script()), unused -> new Scores())
        .add(test.name(), result.outcome());
    if (result.outcome().failsRun()) {
      String line = result.line().lines().findFirst().orElseThrow().stripTrailing();
      failures
          .computeIfAbsent(test, unused -> new LinkedHashSet<>())
          .add(result.place().withoutSuiteFolder(line));
    }
    if (result.failsRun()) {
      unexcused.add(test);
    }
  }

  /** Ends the present run. One that does not count, because it was interrupted, is forgotten. */
  public void endRun(boolean counts) {
    if (counts) {
      runs++;
      current.forEach(
          (script, scores) ->
              finished
                  .computeIfAbsent(script, unused -> new LinkedHashMap<>())
                  .merge(scores, 1, Integer::sum));
    }
    current.clear();
  }

  public int runs() {
    return runs;
  }

  /** In the order of the scripts. */
  public List<Varied> varied() {
    List<Varied> varied = new ArrayList<>();
    finished.forEach(
        (script, seen) -> {
          Map<Scores, Integer> versions = new LinkedHashMap<>(seen);
          int silent = runs - seen.values().stream().mapToInt(Integer::intValue).sum();
          if (silent > 0) {
            versions.put(new Scores(), silent);
          }
          if (versions.size() > 1) {
            versions.keySet().stream()
                .flatMap(scores -> scores.names().stream())
                .distinct()
                .filter(
                    name ->
                        versions.keySet().stream().map(scores -> scores.of(name)).distinct().count()
                            > 1)
                .forEach(
                    name ->
                        varied.add(
                            describe(
                                new TestId(script.tool(), script.variant(), script.path(), name),
                                versions)));
          }
        });
    return varied;
  }

  private Varied describe(TestId test, Map<Scores, Integer> versions) {
    List<String> lines = List.copyOf(failures.getOrDefault(test, Set.of()));
    boolean flaky =
        versions.keySet().stream()
            .anyMatch(
                one ->
                    versions.keySet().stream()
                        .anyMatch(other -> failsOnlyIn(one, other, test.name())));
    return new Varied(
        test,
        counts(test.name(), versions),
        flaky,
        lines,
        !lines.isEmpty() && !unexcused.contains(test));
  }

  private static boolean failsOnlyIn(Scores one, Scores other, String name) {
    Counts here = one.of(name);
    Counts there = other.of(name);
    return one.passedIn(other, name) > 0
        || (here.of(Outcome.PASS) < there.of(Outcome.PASS)
            && here.of(Outcome.XFAIL) + here.of(Outcome.KFAIL)
                > there.of(Outcome.XFAIL) + there.of(Outcome.KFAIL));
  }

  private static String counts(String name, Map<Scores, Integer> versions) {
    StringJoiner text = new StringJoiner(", ");
    for (Outcome outcome : Outcome.values()) {
      int count = sum(versions, scores -> scores.of(name).of(outcome));
      if (count > 0) {
        text.add(count + " " + outcome);
      }
    }
    int most =
        versions.keySet().stream().mapToInt(scores -> scores.of(name).total()).max().orElse(0);
    int missing = sum(versions, scores -> most - scores.of(name).total());
    return (missing > 0 ? text.add(missing + " missing") : text).toString();
  }

  private static int sum(Map<Scores, Integer> versions, ToIntFunction<Scores> perRun) {
    return versions.entrySet().stream()
        .mapToInt(version -> version.getValue() * perRun.applyAsInt(version.getKey()))
        .sum();
  }
}
