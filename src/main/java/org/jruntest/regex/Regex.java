package org.jruntest.regex;

import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A compiled regular expression with the syntax and the matching rules of Tcl 8.6: the match that
 * starts first wins, and of those the longest, or the shortest if the pattern prefers that.
 *
 * <p>Several threads may use one instance at once.
 */
public final class Regex {
  /** Letters match in either case. */
  public static final int NOCASE = 1;

  /** White space and {@code #} comments in the pattern are ignored. */
  public static final int EXPANDED = 2;

  /** A dot or a negated bracket expression never matches a newline. */
  public static final int LINE_STOP = 4;

  /** {@code ^} and {@code $} also match after and before a newline. */
  public static final int LINE_ANCHOR = 8;

  /** Both {@link #LINE_STOP} and {@link #LINE_ANCHOR}. */
  public static final int LINE = LINE_STOP | LINE_ANCHOR;

  private final String pattern;
  private final int flags;
  private final int groupCount;
  private final int syntaxProperties;
  private final Searcher searcher;

  private Regex(String pattern, int flags) {
    this.pattern = pattern;
    this.flags = flags;
    Source source = new Source(pattern, flags);
    Node tree = Parser.parse(source);
    groupCount = source.groupCount();
    syntaxProperties = source.properties();
    searcher = new Searcher(tree, groupCount);
  }

  /**
   * Compiles a pattern without flags.
   *
   * @throws RegexException if the pattern is malformed or too complex
   */
  public static Regex compile(String pattern) {
    return compile(pattern, 0);
  }

  /**
   * Compiles a pattern, in time proportional to its length with its bounds written out.
   *
   * @param flags any of this class's constants, joined with {@code |}
   * @throws RegexException if the pattern is malformed or too complex
   */
  public static Regex compile(String pattern, int flags) {
    return new Regex(pattern, flags);
  }

  /** Tells whether a pattern has none of the characters that can be operators. */
  public static boolean isPlainText(String pattern) {
    for (int i = 0; i < pattern.length(); i++) {
      if (Source.isSpecial(pattern.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the flags that were given to {@link #compile(String, int)}. */
  public int flags() {
    return flags;
  }

  /** Returns the number of capturing groups. */
  public int groupCount() {
    return groupCount;
  }

  /** Tells whether any part of the text matches. This is cheaper than finding the match. */
  public boolean occursIn(String text) {
    return searcher.occursIn(new Subject(text, 0, false));
  }

  /** Returns the first match in the text, or null if there is none. */
  public @Nullable Match find(String text) {
    return find(text, 0, false);
  }

  /**
   * Returns the first match at or after an offset, or null if there is none. The pattern sees the
   * text as if it began at the offset, but the match's positions count from the true beginning.
   *
   * @param notBol the offset is not the beginning of a line, so {@code ^} does not match there
   * @throws IndexOutOfBoundsException unless the offset is between 0 and the text's length
   */
  public @Nullable Match find(String text, int from, boolean notBol) {
    Objects.checkIndex(from, text.length() + 1);
    return searcher.find(new Subject(text, from, notBol));
  }

  /**
   * Returns a test of whether the text would hold a match if it were cut to a given length, or null
   * if no length will do. The lengths must be asked in rising order. For a pattern with back
   * references or lookaheads, it may miss some of a long text's.
   */
  public @Nullable IntPredicate prefixFilter(String text) {
    return searcher.prefixFilter(text);
  }

  /** Starts to watch a text that grows, such as a program's output. */
  public GrowingSearch growingSearch() {
    return new GrowingSearch(searcher);
  }

  /**
   * Returns the first position from which a match could reach the end of the text or go beyond it,
   * if more text came; at most the text's length. Lookaheads see only the text that is there.
   */
  public int partialMatchStart(String text) {
    return searcher.partialMatchStart(new Subject(text, 0, false));
  }

  /** Returns the names of the pattern's properties, as {@code regexp -about} lists them. */
  public List<String> properties() {
    return Property.names(syntaxProperties | searcher.properties());
  }

  /** Returns the pattern. */
  @Override
  public String toString() {
    return pattern;
  }
}
