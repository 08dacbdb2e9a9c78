package org.jruntest.board;

import java.util.List;
import java.util.Set;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The patterns and actions that {@code remote_expect} was given, as far as it must know them. */
record ExpectCases(List<String> words) {
  private static final Set<String> FLAGS_WITH_VALUE = Set.of("-i", "-timeout");
  private static final Set<String> PATTERN_FLAGS =
      Set.of("-re", "-regexp", "-ex", "-exact", "-gl", "-glob", "--");

  /** Expect substitutes in the body, so it need not be a list; such a body has no known cases. */
  static ExpectCases parse(Value body) {
    try {
      return new ExpectCases(body.asList().toStrings());
    } catch (TclException e) {
      return new ExpectCases(List.of());
    }
  }

  /** The action for a connection that is gone: that of {@code eof}, or else as for silence. */
  @Nullable String onLoss() {
    String action = firstAction(Set.of("eof"));
    return action != null ? action : onSilence();
  }

  /** The action for when nothing arrives. */
  @Nullable String onSilence() {
    return firstAction(Set.of("timeout", "default"));
  }

  /** Whether some cases listen to other spawn ids than the board's. */
  boolean namesSpawnIds() {
    return words.contains("-i");
  }

  private @Nullable String firstAction(Set<String> keywords) {
    int i = 0;
    while (i + 1 < words.size()) {
      String word = words.get(i);
      if (keywords.contains(word)) {
        return words.get(i + 1);
      }
      i += wordsFrom(word);
    }
    return null;
  }

  /** How many words belong to the flag or pattern, its action included. */
  private static int wordsFrom(String word) {
    if (PATTERN_FLAGS.contains(word)) {
      return 3;
    }
    return word.startsWith("-") && !FLAGS_WITH_VALUE.contains(word) ? 1 : 2;
  }
}
