package org.jruntest.expect;

/** Writes {@code expect_out} or {@code interact_out} in the current frame. */
record MatchVariables(Session session, String array) {
  void store(String key, String value) {
    session.diagnostics.stored(array, key, value);
    session.interp.frame().set(array, key, value);
  }

  /** As in Expect, the entries of a group that took no part keep their old values. */
  void storeGroups(String text, OutputPattern.Found found, boolean indices) {
    for (int group = 0; group <= found.groupCount(); group++) {
      int start = found.start(group);
      if (start >= 0) {
        if (indices) {
          store(group + ",start", Integer.toString(start));
          store(group + ",end", Integer.toString(found.end(group) - 1));
        }
        store(group + ",string", text.substring(start, found.end(group)));
      }
    }
  }
}
