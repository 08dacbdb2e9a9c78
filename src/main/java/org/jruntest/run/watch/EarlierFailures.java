package org.jruntest.run.watch;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.report.Outcome;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.SummaryListener;
import org.jspecify.annotations.Nullable;

/** What had unexpected results in a summary: variants, their scripts, and if possible files. */
final class EarlierFailures implements SummaryListener {
  /** Among the scripts of a variant or the patterns of a script, this stands for them all. */
  private static final String ALL = "";

  private final TestFiles files;
  private final @Nullable Baseline baseline;
  private final Map<String, Map<String, Set<String>>> patternsByVariantAndScript =
      new LinkedHashMap<>();

  /** The scripts that ran, in order: their paths by their places in the suite. */
  private final Map<String, Map<String, String>> scriptsByVariant = new LinkedHashMap<>();

  /** What the baseline lists is left out. */
  EarlierFailures(TestFiles files, @Nullable Baseline baseline) {
    this.files = files;
    this.baseline = baseline;
  }

  @Override
  public void result(Place place, Outcome outcome, String name) {
    if (outcome.failsRun() && (baseline == null || !baseline.lists(place, outcome, name))) {
      patternsByVariantAndScript
          .computeIfAbsent(place.variant(), unused -> new HashMap<>())
          .computeIfAbsent(place.scriptInSuite(), unused -> new LinkedHashSet<>())
          .add(Objects.requireNonNullElse(files.patternFor(place, name), ALL));
    }
  }

  @Override
  public void variant(Place place) {
    scriptsByVariant.putIfAbsent(place.variant(), new LinkedHashMap<>());
  }

  @Override
  public void script(Place place) {
    variant(place);
    scriptsOf(place.variant()).putIfAbsent(place.scriptInSuite(), place.script());
  }

  Map<String, String> scriptsOf(String variant) {
    return scriptsByVariant.getOrDefault(variant, Map.of());
  }

  List<String> allVariants() {
    return List.copyOf(scriptsByVariant.keySet());
  }

  /** The variants that had a failure. */
  List<String> variants() {
    return List.copyOf(patternsByVariantAndScript.keySet());
  }

  /** The script's patterns: none if all of it must run, and null if it need not run. */
  @Nullable Set<String> patternsFor(Place place) {
    Map<String, Set<String>> scripts =
        patternsByVariantAndScript.getOrDefault(place.variant(), Map.of());
    Set<String> patterns = scripts.getOrDefault(ALL, scripts.get(place.scriptInSuite()));
    if (patterns == null) {
      return null;
    }
    return scripts.containsKey(ALL) || patterns.contains(ALL) ? Set.of() : patterns;
  }
}
