package org.jruntest.report.summary;

import java.util.List;
import org.jruntest.report.file.UserFile;
import org.jspecify.annotations.Nullable;

/**
 * What a summary file says as a whole.
 *
 * @param header the lines before the first heading, which say who ran the tests, when and where
 * @param counted the results that the file lists
 * @param stated the final totals that the file gives, over all its tools
 * @param defect why the file is not the record of a whole run, to follow its name; or null
 */
public record Summary(
    UserFile file, List<String> header, Counts counted, Counts stated, @Nullable String defect) {
  /** Whether the file is whole but has no results, as when it is some other kind of ".sum". */
  boolean isVacant() {
    return Completeness.NO_RESULTS.equals(defect);
  }

  /** A sentence for each summary that has a defect. */
  public static List<String> complaints(List<Summary> summaries) {
    return summaries.stream()
        .filter(summary -> !summary.isComplete())
        .map(summary -> summary.file + " " + summary.defect)
        .toList();
  }

  public boolean isComplete() {
    return defect == null;
  }
}
