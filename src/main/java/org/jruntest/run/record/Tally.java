package org.jruntest.run.record;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a stretch of a run adds to the state from which summaries are written.
 *
 * @param counts the growth of each counter, by the name of its variable
 * @param exitStatus the status that it asks for, or 0
 * @param errors the entries that it adds to the list of Tcl errors
 */
public record Tally(Map<String, Long> counts, int exitStatus, List<String> errors) {
  public static final Tally NONE = new Tally(Map.of(), 0, List.of());

  /** The tally of this stretch followed by the later one. */
  public Tally plus(Tally later) {
    Map<String, Long> sums = new HashMap<>(counts);
    later.counts.forEach((name, count) -> sums.merge(name, count, Long::sum));
    List<String> allErrors = errors;
    if (!later.errors.isEmpty()) {
      allErrors = new ArrayList<>(errors);
      allErrors.addAll(later.errors);
    }
    return new Tally(sums, later.exitStatus != 0 ? later.exitStatus : exitStatus, allErrors);
  }
}
