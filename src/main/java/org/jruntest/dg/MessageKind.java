package org.jruntest.dg;

import org.jspecify.annotations.Nullable;

/** The directives that look for a message in the tool's output. */
enum MessageKind {
  ERROR("errors", true),
  WARNING("warnings", true),
  BOGUS("bogus messages", false),
  BUILD("build failure", false);

  private final boolean wanted;

  /** What the test's name says that it tests for. */
  final String subject;

  MessageKind(String subject, boolean wanted) {
    this.subject = subject;
    this.wanted = wanted;
  }

  /** The kind's name in the list of messages, where an X marks an expected failure. */
  String label(boolean expectedToFail) {
    return expectedToFail ? "X" + name() : name();
  }

  /** The kind that has the label, or null if none has. */
  static @Nullable MessageKind labelled(String label) {
    String name = label.startsWith("X") ? label.substring(1) : label;
    for (MessageKind kind : values()) {
      if (kind.name().equals(name)) {
        return kind;
      }
    }
    return null;
  }

  /** The procedure that records the result. */
  String outcome(String label, boolean found) {
    String outcome = found == wanted ? "pass" : "fail";
    return label.equals(name()) ? outcome : "x" + outcome;
  }
}
