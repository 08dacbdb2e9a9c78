package org.jruntest.report.flaky;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.report.Outcome;
import org.jruntest.report.summary.Counts;
import org.jspecify.annotations.Nullable;

/** The outcomes in one run of one script, by the {@linkplain TestId#name names} of its tests. */
public final class Scores {
  private static final Pattern ABORT = Pattern.compile(".*testcase '.*' aborted due to .*");

  /** What the dg driver reports only when a compilation fails. */
  private static final Pattern NOT_COMPILED =
      Pattern.compile(
          "\\s+(?:\\(internal compiler error.*\\)|compilation failed to produce executable)$");

  private final Map<String, Counts> byName = new LinkedHashMap<>();
  private final Counts all = new Counts();

  public void add(String name, Outcome outcome) {
    byName.computeIfAbsent(name, unused -> new Counts()).add(outcome, 1);
    all.add(outcome, 1);
  }

  Set<String> names() {
    return byName.keySet();
  }

  Counts of(String name) {
    return byName.getOrDefault(name, new Counts());
  }

  /** How many of the results with this name are of a kind that fails a run. */
  public int unexpected(String name) {
    Counts counts = of(name);
    return Arrays.stream(Outcome.values()).filter(Outcome::failsRun).mapToInt(counts::of).sum();
  }

  /**
   * How many of the unexpected results with this name were seen to pass in the other run. That is
   * what makes a test flaky: a run that does not reach it, or does not try it, shows nothing.
   */
  public int passedIn(Scores other, String name) {
    int gone = unexpected(name) - other.unexpected(name);
    if (gone <= 0) {
      return 0;
    }
    if (ABORT.matcher(name).matches()) {
      return other.getsAsFarAs(this) ? gone : 0;
    }
    String passing = other.byName.containsKey(name) ? name : nameWhenPassing(name);
    int gained = other.of(passing).of(Outcome.PASS) - of(passing).of(Outcome.PASS);
    Counts counts = of(name);
    // A test that should fail and sometimes does not has also been seen both ways.
    int surprises = counts.of(Outcome.XPASS) + counts.of(Outcome.KPASS);
    int failedAsExpected =
        Math.min(surprises, other.expectedFailures(name) - expectedFailures(name));
    return Math.min(gone, Math.max(0, gained) + Math.max(0, failedAsExpected));
  }

  private int expectedFailures(String name) {
    return of(name).of(Outcome.XFAIL) + of(name).of(Outcome.KFAIL);
  }

  /** Some tests have a longer name, or another, when they fail. */
  private static String nameWhenPassing(String name) {
    Matcher notCompiled = NOT_COMPILED.matcher(name);
    if (notCompiled.find()) {
      return name.substring(0, notCompiled.start()) + " (test for excess errors)";
    }
    int bracket = name.lastIndexOf(" (");
    return name.endsWith(")") && bracket > 0 ? name.substring(0, bracket).stripTrailing() : name;
  }

  /** Whether this run ended by itself, and not because it gave up where the other was aborted. */
  private boolean getsAsFarAs(Scores aborted) {
    int passes = all.of(Outcome.PASS);
    int earlier = aborted.all.of(Outcome.PASS);
    return names().stream().noneMatch(name -> ABORT.matcher(name).matches())
        && (passes > earlier || (passes == earlier && passes > 0 && notRun() <= aborted.notRun()));
  }

  private int notRun() {
    return all.of(Outcome.UNTESTED) + all.of(Outcome.UNSUPPORTED);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Scores that && byName.equals(that.byName);
  }

  @Override
  public int hashCode() {
    return byName.hashCode();
  }
}
