package org.jruntest.expect.pattern;

import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The output that patterns have not consumed yet. As in Expect, it has room for three times {@code
 * match_max}, is full from two thirds of that, and then forgets its oldest third.
 */
public final class MatchBuffer {
  private final StringBuilder text = new StringBuilder();
  private @Nullable String snapshot = "";
  private int matchMax;
  private long appended;
  private long removed;

  public MatchBuffer(int matchMax) {
    this.matchMax = matchMax;
  }

  /** Changes the size; a smaller buffer keeps the newest text. */
  public void setMatchMax(int size) {
    matchMax = size;
    if (text.length() > capacity()) {
      take(text.length() - capacity());
    }
  }

  private int capacity() {
    return (int) Math.min(3L * matchMax + 1, Value.MAX_LENGTH);
  }

  public int room() {
    return capacity() - text.length();
  }

  public boolean isFull() {
    return 3L * text.length() >= 2L * capacity();
  }

  /** How many characters a full buffer forgets. */
  public int overflow() {
    return text.length() / 3;
  }

  public int length() {
    return text.length();
  }

  /** The contents without a copy; they change with the buffer. */
  public CharSequence view() {
    return text;
  }

  public String contents() {
    if (snapshot == null) {
      snapshot = text.toString();
    }
    return snapshot;
  }

  public void append(String more) {
    text.append(more);
    appended += more.length();
    snapshot = null;
  }

  /** Removes and returns the first characters. */
  public String take(int count) {
    String taken = snapshot == null ? text.substring(0, count) : snapshot.substring(0, count);
    text.delete(0, count);
    removed += count;
    snapshot = null;
    return taken;
  }

  /** How many characters were ever added. */
  public long appended() {
    return appended;
  }

  /** How many characters were ever removed. While it stays the same, the text has only grown. */
  public long removed() {
    return removed;
  }
}
