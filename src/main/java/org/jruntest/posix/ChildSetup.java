package org.jruntest.posix;

import org.jspecify.annotations.Nullable;

/**
 * What a new process does before it becomes its program.
 *
 * @param redirections its descriptors 0, 1 and 2, where they are not ours or the terminal; none has
 *     one of those numbers itself
 * @param defaultSignals the signals that it sets to their defaults
 * @param ignoredSignals those that it sets to be ignored; the rest it inherits
 */
@SuppressWarnings("ArrayRecordComponent") // Names are bytes, and setups are never compared.
record ChildSetup(
    byte[] directory,
    Grouping grouping,
    @Nullable Pty terminal,
    @Nullable Descriptor[] redirections,
    long defaultSignals,
    long ignoredSignals) {
  /** What the process leads. */
  enum Grouping {
    NOTHING,
    PROCESS_GROUP,
    SESSION
  }
}
