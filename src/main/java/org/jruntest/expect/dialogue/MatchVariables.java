package org.jruntest.expect.dialogue;

import org.jruntest.expect.Session;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.tcl.value.TclException;

/** Writes {@code expect_out} or {@code interact_out} in the current frame. */
public record MatchVariables(Session session, String array) {
  public void store(String key, String value) {
    session.diagnostics.stored(array, key, value);
    try {
      session.interp.frame().set(array, key, value);
    } catch (TclException notAnArray) {
      // Expect goes on without the variable, and so do suites that use its name for something else.
    }
  }

  /** As in Expect, the entries of a group that took no part keep their old values. */
  public void storeGroups(String text, OutputPattern.Found found, boolean indices) {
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
