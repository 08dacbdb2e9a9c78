package org.jruntest.tcl.io.channel;

import java.util.HashSet;
import java.util.Set;
import org.jruntest.posix.Poll;

/** The sides of a channel. */
public enum Direction {
  READ,
  WRITE;

  int pollEvents() {
    return this == READ ? Poll.READABLE : Poll.WRITABLE;
  }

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
