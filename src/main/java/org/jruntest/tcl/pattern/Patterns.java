package org.jruntest.tcl.pattern;

import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jruntest.regex.RegexCache;
import org.jruntest.regex.RegexException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.RegexErrors;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Gives commands their compiled regular expressions, and Tcl's errors for malformed ones. */
public final class Patterns {
  private Patterns() {}

  public static RegexCache cacheOf(Interp interp) {
    return interp.sharedAttachment(RegexCache.class, unused -> new RegexCache());
  }

  /**
   * Makes an interpreter and its descendants use a cache that other threads may use too.
   *
   * @throws IllegalStateException if the interpreter already has another cache
   */
  public static void shareCache(Interp interp, RegexCache cache) {
    if (!interp.sharedAttachment(RegexCache.class, unused -> cache).equals(cache)) {
      throw new IllegalStateException("the interpreter has already compiled patterns");
    }
  }

  /**
   * Returns the compiled pattern, from the value or the interpreter's cache if it is there.
   *
   * @param flags as for {@link Regex#compile(String, int)}
   * @throws TclException if the pattern is malformed
   */
  public static Regex compile(Interp interp, Value pattern, int flags) {
    if (pattern.form() instanceof Regex known && known.flags() == flags) {
      return known;
    }
    Regex regex = compile(interp, pattern.toString(), flags);
    pattern.cache(regex);
    return regex;
  }

  /** As {@link #compile(Interp, Value, int)}, for a pattern that is not a value. */
  static Regex compile(Interp interp, String pattern, int flags) {
    try {
      return cacheOf(interp).get(pattern, flags);
    } catch (RegexException e) {
      throw RegexErrors.compiling(e);
    }
  }

  /** Returns a group's first and last index as {@code -indices} gives them; -1 if it is unset. */
  static Value indices(Match match, int group, int shift) {
    int start = match.start(group);
    return start < 0 ? Value.list(-1, -1) : Value.list(start + shift, match.end(group) - 1 + shift);
  }

  /**
   * Finds a match as {@code -start} and {@code -all} do: the pattern sees the text from the offset
   * on, and {@code ^} matches there only if it is the start of a line.
   */
  static @Nullable Match findFrom(Regex regex, String text, int offset) {
    if (offset > text.length()) {
      return regex.find(text, text.length(), true);
    }
    return regex.find(text, offset, offset > 0 && text.charAt(offset - 1) != '\n');
  }
}
