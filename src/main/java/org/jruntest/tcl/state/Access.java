package org.jruntest.tcl.state;

/** What a script does with a {@link Thing}. */
public enum Access {
  /** Asks only whether it exists. */
  TEST,
  READ,
  /** Gives it a value that does not depend on the last one. */
  WRITE,
  /** As {@link #WRITE}, for an element that is new to its array. */
  INSERT,
  REMOVE,
  /** Reads and writes it. */
  CHANGE,
  /** Adds a number, and does not look at the sum. */
  ADD_NUMBER,
  ADD_TEXT,
  ADD_ELEMENTS,
  /** Adds a key to an array's keys, or takes one away. */
  RESHAPE;

  public boolean writes() {
    return this != TEST && this != READ;
  }

  /** Whether the other access, straight after this one, tells nothing more about a thing. */
  public boolean covers(Access next) {
    return (next == TEST || next == READ || next == WRITE)
        && (next == this || this == WRITE || (this == READ && next == TEST));
  }
}
