package org.jruntest.regex;

/** Checks that a text repeats a group's. An unset group fails, whatever the quantifier. */
record BackReferenceDissector(int group, Quantifier quantifier, boolean ignoreCase)
    implements Dissector {
  @Override
  public boolean dissect(Captures captures, int start, int end) {
    int original = captures.start(group);
    if (original < 0) {
      return false;
    }
    int length = captures.end(group) - original;
    if (length == 0) {
      return start == end;
    }
    int count = (end - start) / length;
    if (start + count * length != end || count < quantifier.min() || count > quantifier.max()) {
      return false;
    }
    String text = captures.subject().text();
    for (int copy = start; copy < end; copy += length) {
      if (!text.regionMatches(ignoreCase, copy, text, original, length)) {
        return false;
      }
    }
    return true;
  }
}
