package org.jruntest.expect.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.expect.pattern.OutputPattern;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an {@code expect} would have done if its output had come a character at a time.
 */
final class SlowReading {
  /** Each skip starts the search anew, so their number is bounded. */
  private static final int MOST_SKIPS = 500;

  private final List<ExpectCase> cases;
  private final @Nullable ExpectCase winner;
  private final String output;
  private final boolean repeated;
  private @Nullable Extent earliest;
  private @Nullable Extent rival;
  private boolean complete = true;

  /**
   * @param cases those that have patterns, in order
   * @param winner the one of them that matched; null if the output ended or time ran out
   * @param certain how much of the output is there in any case, as earlier matches needed it
   * @param repeated whether a loop runs the same {@code expect} again
   */
  SlowReading(
      List<ExpectCase> cases,
      @Nullable ExpectCase winner,
      String output,
      int certain,
      boolean repeated) {
    this.repeated = repeated;
    this.cases = cases;
    this.winner = winner;
    this.output = output;
    read(Math.min(certain, output.length()));
  }

  /** The first match of the winner, or of a case that does the same. */
  @Nullable Extent earliest() {
    return earliest;
  }

  /** A match that would have led to something else. */
  @Nullable Extent rival() {
    return rival;
  }

  /** Whether the reading came to an end, rather than giving up. */
  boolean isComplete() {
    return complete;
  }

  private void read(int certain) {
    Extent firstSkip = null;
    Extent match = firstMatch(cases, 0, certain);
    for (int skips = 0; match != null && !actsAsWinner(match.winner()) && isSkip(match); skips++) {
      if (skips == MOST_SKIPS) {
        complete = false;
        return;
      }
      firstSkip = firstSkip == null ? match : firstSkip;
      match = firstMatch(cases, match.end(), match.arrived());
    }
    if (match != null && actsAsWinner(match.winner())) {
      earliest = match;
      rival = laterRival(match);
    } else if (firstSkip != null && winner != null && !new Action(winner).skips(repeated)) {
      // A case that skips output has taken a part of what the winner needed.
      rival = firstSkip;
    } else {
      rival = match;
    }
  }

  /** A case before the winner may match for a moment only, if its pattern looks at the end. */
  private @Nullable Extent laterRival(Extent first) {
    Extent match =
        firstMatch(cases.subList(0, cases.indexOf(winner)), first.offset(), first.arrived() + 1);
    return match == null || actsAsWinner(match.winner()) || isSkip(match) ? null : match;
  }

  private boolean actsAsWinner(ExpectCase other) {
    return winner != null
        && (other.equals(winner) || new Action(other).hasEffectOf(new Action(winner)));
  }

  private boolean isSkip(Extent match) {
    return match.winner().transfer()
        && match.found().end(0) > 0
        && new Action(match.winner()).skips(repeated);
  }

  /** The match on the shortest beginning of the output from the offset on that has one. */
  private @Nullable Extent firstMatch(List<ExpectCase> tried, int offset, int arrived) {
    if (arrived > output.length()) {
      return null;
    }
    String text = output.substring(offset);
    List<ExpectCase> possible = new ArrayList<>();
    List<IntPredicate> filters = new ArrayList<>();
    for (ExpectCase each : tried) {
      IntPredicate filter = patternOf(each).prefixFilter(text);
      if (filter != null) {
        possible.add(each);
        filters.add(filter);
      }
    }
    for (int length = arrived - offset; length <= text.length() && !filters.isEmpty(); length++) {
      Extent match =
          anyHolds(filters, length) ? matchOn(possible, text.substring(0, length), offset) : null;
      if (match != null) {
        return match;
      }
    }
    return null;
  }

  private static boolean anyHolds(List<IntPredicate> filters, int length) {
    for (IntPredicate filter : filters) {
      if (filter.test(length)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Extent matchOn(List<ExpectCase> tried, String text, int offset) {
    for (ExpectCase each : tried) {
      OutputPattern.Found found = patternOf(each).find(text);
      if (found != null) {
        return new Extent(each, text, offset, found);
      }
    }
    return null;
  }

  private static OutputPattern patternOf(ExpectCase each) {
    return Objects.requireNonNull(each.pattern());
  }
}
