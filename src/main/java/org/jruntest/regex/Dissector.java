package org.jruntest.regex;

/** Divides the text that a part of a pattern has matched among the groups within that part. */
interface Dissector {
  /**
   * Assigns the groups. The part's automaton must match exactly from start to end.
   *
   * @return false if no assignment satisfies the back references, which automata only approximate
   */
  boolean dissect(Captures captures, int start, int end);
}
