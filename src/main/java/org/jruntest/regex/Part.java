package org.jruntest.regex;

import org.jspecify.annotations.Nullable;

/**
 * A compiled part of a pattern: its stretch of the {@link Program}, and how to find its groups.
 *
 * @param dissector null if the part has neither groups nor back references
 */
record Part(int from, int to, Traits traits, @Nullable Dissector dissector) {
  /** Forgets the part's groups and assigns them anew; see {@link Dissector#dissect}. */
  boolean dissect(Captures captures, int start, int end) {
    if (dissector == null) {
      return true;
    }
    forgetGroups(captures);
    return dissector.dissect(captures, start, end);
  }

  void forgetGroups(Captures captures) {
    captures.clear(traits.firstGroup(), traits.lastGroup());
  }
}
