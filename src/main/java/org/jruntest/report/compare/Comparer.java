package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Finding;
import org.jruntest.report.summary.Findings;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryFiles;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.report.summary.Variant;
import org.jspecify.annotations.Nullable;

/** Holds an old run, and compares a new one with it as that is read. */
public final class Comparer {
  private final FindingCodes codes = new FindingCodes();
  private final Map<Variant, Ledger> ledgers = new LinkedHashMap<>();
  private final List<Summary> oldSummaries;
  private @Nullable Variant currentVariant;
  private Ledger currentLedger = new Ledger(codes);

  /**
   * Reads the old run from a summary or a folder.
   *
   * @throws FileException if it cannot be read, or has no results
   */
  public Comparer(UserFile oldRun) {
    oldSummaries = read(oldRun, this::addOld);
  }

  /** Starts without an old run, whose findings must then be added. */
  public Comparer() {
    oldSummaries = List.of();
  }

  public static Comparison compare(UserFile oldRun, UserFile newRun) {
    Comparer comparer = new Comparer(oldRun);
    return comparer.finish(read(newRun, comparer::addNew));
  }

  private static List<Summary> read(UserFile run, BiConsumer<Variant, Finding> receiver) {
    return SummaryFiles.read(
        List.of(run), file -> SummaryReader.read(file, new Findings(receiver)));
  }

  public void addOld(Variant variant, Finding finding) {
    ledger(variant).before.add(finding);
  }

  public void addNew(Variant variant, Finding finding) {
    ledger(variant).after.add(finding);
  }

  @SuppressWarnings("ReferenceEquality") // Only saves a look-up for each line.
  private Ledger ledger(Variant variant) {
    if (variant != currentVariant) {
      currentVariant = variant;
      currentLedger = ledgers.computeIfAbsent(variant, unused -> new Ledger(codes));
    }
    return currentLedger;
  }

  /** Ends the comparison, given the files whose findings were added. */
  public Comparison finish(List<Summary> newSummaries) {
    Map<Variant, String> oldNames = joinRenamedVariants();
    List<VariantChanges> variants = new ArrayList<>();
    ledgers.forEach(
        (variant, ledger) ->
            variants.add(
                VariantChanges.of(
                    variant, oldNames.getOrDefault(variant, variant.name()), ledger)));
    return new Comparison(
        variants, Summary.complaints(oldSummaries), Summary.complaints(newSummaries), false);
  }

  /**
   * The changes in each variant that the old run has. The new run is then forgotten, so that
   * another can follow.
   */
  public Map<Variant, List<Change>> takeChanges() {
    Map<Variant, List<Change>> changes = new LinkedHashMap<>();
    ledgers.forEach(
        (variant, ledger) -> {
          if (ledger.before.counts.total() > 0) {
            List<Change> found = new ArrayList<>();
            ledger.settle(found::add);
            changes.put(variant, found);
          }
          ledger.forgetNewRun();
        });
    return changes;
  }

  /** A tool with one variant in each run is being compared across boards or flags. */
  private Map<Variant, String> joinRenamedVariants() {
    Map<Variant, String> oldNames = new HashMap<>();
    for (String tool : ledgers.keySet().stream().map(Variant::tool).distinct().toList()) {
      List<Variant> before = variantsWithResults(tool, ledger -> ledger.before.counts);
      List<Variant> after = variantsWithResults(tool, ledger -> ledger.after.counts);
      if (before.size() == 1 && after.size() == 1 && !before.equals(after)) {
        ledger(after.get(0)).absorb(Objects.requireNonNull(ledgers.remove(before.get(0))));
        oldNames.put(after.get(0), before.get(0).name());
      }
    }
    return oldNames;
  }

  private List<Variant> variantsWithResults(String tool, Function<Ledger, Counts> side) {
    return ledgers.entrySet().stream()
        .filter(
            entry -> entry.getKey().tool().equals(tool) && side.apply(entry.getValue()).total() > 0)
        .map(Map.Entry::getKey)
        .toList();
  }
}
