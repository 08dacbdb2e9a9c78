package org.jruntest.regex;

/** Which of its possible matches a part of a pattern takes. */
enum Preference {
  NONE,
  LONGEST,
  SHORTEST;

  Preference orElse(Preference other) {
    return this == NONE ? other : this;
  }

  boolean clashesWith(Preference other) {
    return this != NONE && other != NONE && this != other;
  }
}
