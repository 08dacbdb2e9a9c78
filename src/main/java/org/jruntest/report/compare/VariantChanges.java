package org.jruntest.report.compare;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jruntest.report.summary.Counts;
import org.jruntest.report.summary.Variant;

/**
 * The differences in one variant.
 *
 * @param oldName the variant's name in the old run, which may differ if the tool has only one
 */
public record VariantChanges(
    Variant variant,
    String oldName,
    Counts before,
    Counts after,
    Map<ChangeKind, List<Change>> changes) {
  static VariantChanges of(Variant variant, String oldName, Ledger ledger) {
    Map<ChangeKind, List<Change>> changes = new EnumMap<>(ChangeKind.class);
    ledger.settle(
        change -> changes.computeIfAbsent(change.kind(), unused -> new ArrayList<>()).add(change));
    return new VariantChanges(variant, oldName, ledger.before.counts, ledger.after.counts, changes);
  }

  /** Whether the old run has results for the variant and the new one has none. */
  public boolean isLost() {
    return before.total() > 0 && after.total() == 0;
  }

  List<Change> list(ChangeKind kind) {
    return changes.getOrDefault(kind, List.of());
  }

  int count(ChangeKind kind) {
    int count = 0;
    for (Change change : list(kind)) {
      count += change.count();
    }
    return count;
  }

  /** For example {@code gcc, unix/-m32 (was unix)}. */
  public String title() {
    String title =
        variant.tool().isEmpty() || variant.name().isEmpty()
            ? variant.tool() + variant.name()
            : variant.tool() + ", " + variant.name();
    return oldName.equals(variant.name()) ? title : title + " (was " + oldName + ")";
  }
}
