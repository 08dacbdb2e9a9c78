package org.jruntest.regex;

/**
 * What a part of a pattern inherits from the parts within it.
 *
 * @param mixed both preferences occur within the part
 * @param width the length of every match, or {@link #VARIABLE}
 * @param firstGroup the lowest group within the part; greater than {@code lastGroup} if it has none
 */
record Traits(
    Preference preference,
    boolean mixed,
    int width,
    int firstGroup,
    int lastGroup,
    boolean hasBackReferences) {
  static final int VARIABLE = -1;
  static final Traits EMPTY = ofWidth(0);

  static Traits ofWidth(int width) {
    return new Traits(Preference.NONE, false, width, Integer.MAX_VALUE, 0, false);
  }

  static Traits ofBackReference(int width) {
    return new Traits(Preference.NONE, false, width, Integer.MAX_VALUE, 0, true);
  }

  static Traits of(Preference preference, int width) {
    return new Traits(preference, false, width, Integer.MAX_VALUE, 0, false);
  }

  boolean prefersShortest() {
    return preference == Preference.SHORTEST;
  }

  boolean hasFixedWidth() {
    return width != VARIABLE;
  }

  /** Tells whether only the extent of the part's match matters, and nothing within it. */
  boolean isPlain() {
    return !mixed && firstGroup > lastGroup && !hasBackReferences;
  }

  Traits capturedAs(int group) {
    return new Traits(
        preference, mixed, width, group, Math.max(group, lastGroup), hasBackReferences);
  }

  Traits followedBy(Traits next) {
    return merge(next, hasFixedWidth() && next.hasFixedWidth() ? width + next.width : VARIABLE);
  }

  /** Returns the traits of an alternation, which always prefers the longest match. */
  Traits or(Traits other) {
    int common = width == other.width ? width : VARIABLE;
    return of(Preference.LONGEST, common).merge(this, common).merge(other, common);
  }

  Traits repeated(Quantifier quantifier) {
    boolean fixed = hasFixedWidth() && quantifier.min() == quantifier.max();
    int total = fixed ? width * quantifier.min() : VARIABLE;
    return of(quantifier.preference(), total).merge(this, total);
  }

  private Traits merge(Traits other, int mergedWidth) {
    return new Traits(
        preference.orElse(other.preference),
        mixed || other.mixed || preference.clashesWith(other.preference),
        mergedWidth,
        Math.min(firstGroup, other.firstGroup),
        Math.max(lastGroup, other.lastGroup),
        hasBackReferences || other.hasBackReferences);
  }
}
