package org.jruntest.framework;

import java.util.List;
import org.jruntest.tcl.value.Glob;

/**
 * The compiler options under which a failure is expected. Each set is a list of glob patterns, and
 * holds when every one of them matches an option.
 *
 * @param includes the condition needs one of these sets, if there are any
 * @param excludes any of these sets cancels it
 */
record OptionCondition(List<List<String>> includes, List<List<String>> excludes) {
  /** Whether it holds for the command line, in which an option has a space on either side. */
  boolean holdsFor(String flags) {
    return (includes.isEmpty() || anyHolds(includes, flags)) && !anyHolds(excludes, flags);
  }

  private static boolean anyHolds(List<List<String>> sets, String flags) {
    for (List<String> set : sets) {
      if (allMatch(set, flags)) {
        // An empty set ends the list.
        return !set.isEmpty();
      }
    }
    return false;
  }

  private static boolean allMatch(List<String> patterns, String flags) {
    for (String pattern : patterns) {
      if (!Glob.matches("* " + pattern + " *", flags)) {
        return false;
      }
    }
    return true;
  }
}
