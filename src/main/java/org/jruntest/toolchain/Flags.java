package org.jruntest.toolchain;

import org.jspecify.annotations.Nullable;

/**
 * A growing piece of a command line. Every addition gets a space before it, even an empty one:
 * people compare logs, so the spacing is DejaGnu's.
 */
final class Flags {
  private final StringBuilder text = new StringBuilder();

  /** Starts as a copy of the parts, one after the other. */
  Flags(Flags... parts) {
    for (Flags part : parts) {
      text.append(part.text);
    }
  }

  /** Adds the flags, unless they are null. */
  Flags add(@Nullable Object flags) {
    if (flags != null) {
      text.append(' ').append(flags);
    }
    return this;
  }

  boolean isEmpty() {
    return text.isEmpty();
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
