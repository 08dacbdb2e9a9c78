package org.jruntest.expect.pattern;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jspecify.annotations.Nullable;

/** A pattern given with {@code -re}. */
public record RegexPattern(Regex regex) implements OutputPattern {
  private record Groups(Match match) implements Found {
    @Override
    public int start(int group) {
      return match.start(group);
    }

    @Override
    public int end(int group) {
      return match.end(group);
    }

    @Override
    public int groupCount() {
      return match.groupCount();
    }
  }

  @Override
  public @Nullable Found find(String text) {
    Match match = regex.find(text);
    return match == null ? null : new Groups(match);
  }

  @Override
  public Predicate<CharSequence> newGrowthFilter() {
    return regex.growingSearch()::mayOccurIn;
  }

  @Override
  public int partialMatchStart(String text) {
    return regex.partialMatchStart(text);
  }

  @Override
  public @Nullable IntPredicate prefixFilter(String text) {
    return regex.prefixFilter(text);
  }
}
