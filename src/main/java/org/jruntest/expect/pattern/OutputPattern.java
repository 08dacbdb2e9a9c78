package org.jruntest.expect.pattern;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Something to look for in a program's output. */
public interface OutputPattern {
  /** Where a pattern and its groups matched; group 0 is the whole match. */
  interface Found {
    /** The first position of the group, or -1 if it took no part. */
    int start(int group);

    /** The position after the group. */
    int end(int group);

    default int groupCount() {
      return 0;
    }
  }

  /** A match without groups. */
  record Span(int from, int to) implements Found {
    @Override
    public int start(int group) {
      return from;
    }

    @Override
    public int end(int group) {
      return to;
    }
  }

  @Nullable Found find(String text);

  /**
   * Returns a cheap test for one text that only grows: false means that the text still holds no
   * match. It may assume that the text held none at the previous call.
   */
  Predicate<CharSequence> newGrowthFilter();

  /**
   * Returns a cheap test of whether the text, cut to a given length, may hold a match; or null if
   * no length will do. It is asked about ever greater lengths.
   */
  @Nullable IntPredicate prefixFilter(String text);

  /** The first position at which a match could still begin if the text went on. */
  int partialMatchStart(String text);
}
