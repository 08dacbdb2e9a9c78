package org.jruntest.run.options;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds the name that a user probably meant. */
public final class Spelling {
  /** A name may have one mistake, and another for each so many characters. */
  private static final int CHARACTERS_PER_MISTAKE = 4;

  private Spelling() {}

  /**
   * The candidate that is fewest edits away, the first in order if several are; null if none is
   * near.
   */
  public static @Nullable String nearest(String name, Collection<String> candidates) {
    String best = null;
    int least = 2 + name.length() / CHARACTERS_PER_MISTAKE;
    for (String candidate : new TreeSet<>(candidates)) {
      int edits = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (edits < least) {
        least = edits;
        best = candidate;
      }
    }
    return best;
  }

  /** The end of a sentence about the name, which offers the nearest candidate if there is one. */
  public static String suggestion(String name, Collection<String> candidates) {
    return offer(nearest(name, candidates));
  }

  public static String offer(@Nullable String candidate) {
    return candidate == null ? "." : "; did you mean \"" + candidate + "\"?";
  }

  /** How many characters must be added, dropped, replaced or swapped with a neighbour. */
  private static int distance(String from, String to) {
    int[][] edits = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int replaced = edits[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        edits[i][j] = Math.min(replaced, 1 + Math.min(edits[i - 1][j], edits[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          edits[i][j] = Math.min(edits[i][j], 1 + edits[i - 2][j - 2]);
        }
      }
    }
    return edits[from.length()][to.length()];
  }
}
