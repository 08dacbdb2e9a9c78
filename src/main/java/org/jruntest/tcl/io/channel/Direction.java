package org.jruntest.tcl.io.channel;

import java.util.HashSet;
import java.util.Set;

/** The sides of a channel. */
public enum Direction {
  READ,
  WRITE;

  /** The sides that are open. */
  public static Set<Direction> sides(boolean readable, boolean writable) {
    Set<Direction> sides = new HashSet<>();
    if (readable) {
      sides.add(READ);
    }
    if (writable) {
      sides.add(WRITE);
    }
    return sides;
  }
}
