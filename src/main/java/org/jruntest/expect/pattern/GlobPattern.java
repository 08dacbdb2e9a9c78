package org.jruntest.expect.pattern;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Expect's kind of glob pattern: it matches anywhere unless a leading {@code ^} or a final {@code
 * $} anchors it, as early as it can, and its stars take as much as they can. Matching never
 * backtracks.
 */
public final class GlobPattern implements OutputPattern {
  private final List<GlobSegment> segments;
  private final boolean atStart;
  private final boolean atEnd;

  private GlobPattern(List<GlobSegment> segments, boolean atStart, boolean atEnd) {
    this.segments = segments;
    this.atStart = atStart;
    this.atEnd = atEnd;
  }

  public static GlobPattern parse(String pattern, boolean ignoreCase) {
    List<GlobSegment> segments = new ArrayList<>();
    GlobSegment current = new GlobSegment(ignoreCase);
    segments.add(current);
    boolean atStart = pattern.startsWith("^");
    int i = atStart ? 1 : 0;
    while (i < pattern.length()) {
      if (pattern.charAt(i) == '$' && i == pattern.length() - 1) {
        // In Expect, an anchor needs a character before it: a star will not do, and alone it finds
        // only an empty buffer.
        boolean bare = current.length() == 0;
        if (bare && segments.size() > 1) {
          current.addImpossible();
        }
        return new GlobPattern(segments, atStart || bare, true);
      } else if (pattern.charAt(i) == '*') {
        current = new GlobSegment(ignoreCase);
        segments.add(current);
        i++;
      } else {
        i = current.addElement(pattern, i);
      }
    }
    return new GlobPattern(segments, atStart, false);
  }

  /** The pattern that matches just this string. */
  public static GlobPattern exact(String text, boolean ignoreCase) {
    GlobSegment segment = new GlobSegment(ignoreCase);
    for (int i = 0; i < text.length(); i++) {
      segment.addLiteral(text.charAt(i));
    }
    return new GlobPattern(List.of(segment), false, false);
  }

  @Override
  public @Nullable Found find(String text) {
    int start = findHead(text);
    if (start < 0) {
      return null;
    }
    int position = start + segments.get(0).length();
    for (int i = 1; i < segments.size(); i++) {
      int found = findLater(text, i, position);
      if (found < 0) {
        return null;
      }
      position = found + segments.get(i).length();
    }
    return atEnd && position != text.length() ? null : new Span(start, position);
  }

  private int findHead(String text) {
    GlobSegment head = segments.get(0);
    if (atStart) {
      return head.matchesAt(text, 0) ? 0 : -1;
    }
    boolean isTail = atEnd && segments.size() == 1;
    return head.first(text, isTail ? Math.max(0, text.length() - head.length()) : 0);
  }

  /** Only the last segment's place shows in the result, so the others may be placed early. */
  private int findLater(String text, int index, int from) {
    GlobSegment segment = segments.get(index);
    return index == segments.size() - 1 ? segment.last(text, from) : segment.first(text, from);
  }

  @Override
  public Predicate<CharSequence> newGrowthFilter() {
    return new Progress();
  }

  @Override
  public IntPredicate prefixFilter(String text) {
    Progress progress = new Progress();
    return length -> progress.test(CharBuffer.wrap(text, 0, length));
  }

  /** Places the segments one after the other, and remembers how far it got. */
  private final class Progress implements Predicate<CharSequence> {
    private int placed;
    private int position;

    @Override
    public boolean test(CharSequence text) {
      if (atStart && !segments.get(0).matchesAt(text, 0)) {
        return false;
      }
      for (; placed < segments.size(); placed++) {
        GlobSegment segment = segments.get(placed);
        int found = segment.first(text, position);
        if (found < 0) {
          position = Math.max(position, text.length() - segment.length() + 1);
          return false;
        }
        position = found + segment.length();
      }
      GlobSegment tail = segments.get(segments.size() - 1);
      return !atEnd || tail.matchesAt(text, text.length() - tail.length());
    }
  }

  @Override
  public int partialMatchStart(String text) {
    int start = 0;
    while (!segments.get(0).agreesAt(text, start)) {
      start++;
    }
    return start;
  }
}
