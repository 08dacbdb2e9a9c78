package org.jruntest.regex;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/**
 * A pattern with its meaning spelled out by brute force, to check the engine against.
 *
 * @param ends for a text and a position, every position where a match from there can end
 */
record Model(String pattern, BiFunction<String, Integer, TreeSet<Integer>> ends) {
  static Model oneOf(String pattern, String members) {
    return new Model(
        pattern,
        (text, at) -> only(at + 1, at < text.length() && members.indexOf(text.charAt(at)) >= 0));
  }

  static Model constraint(String pattern, BiPredicate<String, Integer> holds) {
    return new Model(pattern, (text, at) -> only(at, holds.test(text, at)));
  }

  private static TreeSet<Integer> only(int position, boolean present) {
    return new TreeSet<>(present ? Set.of(position) : Set.of());
  }

  Model then(Model next) {
    return new Model(pattern + next.pattern, (text, at) -> next.from(text, ends.apply(text, at)));
  }

  Model or(Model other) {
    return new Model(
        "(?:" + pattern + "|" + other.pattern + ")",
        (text, at) -> {
          TreeSet<Integer> both = ends.apply(text, at);
          both.addAll(other.ends.apply(text, at));
          return both;
        });
  }

  Model lookahead(boolean positive) {
    return constraint(
        (positive ? "(?=" : "(?!") + pattern + ")",
        (text, at) -> ends.apply(text, at).isEmpty() != positive);
  }

  /** Repeats the pattern as a group; a negative maximum means none. */
  Model repeated(int min, int max) {
    return new Model(
        "(" + pattern + "){" + min + "," + (max < 0 ? "" : max) + "}",
        (text, at) -> {
          TreeSet<Integer> all = only(at, min == 0);
          TreeSet<Integer> reached = only(at, true);
          for (int round = 1; round <= (max < 0 ? min + text.length() : max); round++) {
            reached = from(text, reached);
            if (round >= min && !all.addAll(reached)) {
              break;
            }
          }
          return all;
        });
  }

  private TreeSet<Integer> from(String text, Set<Integer> starts) {
    TreeSet<Integer> result = new TreeSet<>();
    starts.forEach(start -> result.addAll(ends.apply(text, start)));
    return result;
  }

  /** Returns the start and the end of the first match, or nothing. */
  List<Integer> find(String text, boolean shortest) {
    for (int start = 0; start <= text.length(); start++) {
      TreeSet<Integer> found = ends.apply(text, start);
      if (!found.isEmpty()) {
        return List.of(start, shortest ? found.first() : found.last());
      }
    }
    return List.of();
  }

  @Override
  public String toString() {
    return pattern;
  }
}
