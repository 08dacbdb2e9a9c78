package org.jruntest.regex;

/** Records the extent of a capturing group. */
record GroupDissector(int number, Part body) implements Dissector {
  @Override
  public boolean dissect(Captures captures, int start, int end) {
    captures.set(number, start, end);
    return body.dissect(captures, start, end);
  }
}
