package org.jruntest.framework;

import java.util.function.Predicate;
import org.jruntest.tcl.eval.Interp;

/** Has the last word on the files that {@code runtest_file_p} selects, when a run is divided. */
public final class FilePicks {
  public static final String FILTER = "runtest_file_p";

  private Predicate<String> filter = file -> true;

  private long count;

  private FilePicks() {}

  public static FilePicks of(Interp interp) {
    return interp.attachment(FilePicks.class, unused -> new FilePicks());
  }

  /** The filter runs in the frame of {@code runtest_file_p}. */
  public void filterBy(Predicate<String> newFilter) {
    filter = newFilter;
  }

  boolean admits(String file) {
    count++;
    return filter.test(file);
  }

  /** How many files have been asked about. */
  public long count() {
    return count;
  }
}
