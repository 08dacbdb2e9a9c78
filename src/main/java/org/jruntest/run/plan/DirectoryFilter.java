package org.jruntest.run.plan;

import java.util.List;
import org.jruntest.tcl.value.Glob;

/**
 * Chooses among a suite's top directories. Each list holds glob patterns, and an empty one chooses
 * nothing away.
 *
 * @param ignored a directory is left out if its path contains one of these
 * @param configured its path must contain one of these
 * @param requested its path must end with one of these, in whole names
 */
record DirectoryFilter(List<String> ignored, List<String> configured, List<String> requested) {
  boolean admits(String directory) {
    return !anyMatches("*", ignored, "*", directory)
        && (configured.isEmpty() || anyMatches("*", configured, "*", directory))
        && (requested.isEmpty() || anyMatches("*/", requested, "", "/" + directory));
  }

  private static boolean anyMatches(
      String before, List<String> patterns, String after, String path) {
    for (String pattern : patterns) {
      if (Glob.matches(before + pattern + after, path)) {
        return true;
      }
    }
    return false;
  }
}
