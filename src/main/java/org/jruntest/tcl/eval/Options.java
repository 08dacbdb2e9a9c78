package org.jruntest.tcl.eval;

import java.util.Arrays;
import java.util.List;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Matches a word against fixed choices, with Tcl's abbreviations and error messages. */
public final class Options {
  private Options() {}

  /** The choice that the word is, or uniquely abbreviates. Errors call the word a {@code noun}. */
  public static String match(Value word, String noun, String... choices) {
    String text = word.toString();
    List<String> all = Arrays.asList(choices);
    String found = find(text, all);
    if (found != null) {
      return found;
    }
    int candidates = 0;
    for (String choice : choices) {
      candidates += choice.startsWith(text) ? 1 : 0;
    }
    throw mismatch(candidates > 1 ? "ambiguous" : "bad", noun, text, all);
  }

  /** The choice that the word is, unabbreviated. */
  public static String matchExactly(Value word, String noun, String... choices) {
    List<String> all = Arrays.asList(choices);
    if (!all.contains(word.toString())) {
      throw mismatch("bad", noun, word.toString(), all);
    }
    return word.toString();
  }

  /** The choice that the text is, or uniquely abbreviates; else null. */
  public static @Nullable String find(String text, List<String> choices) {
    String abbreviated = null;
    int candidates = 0;
    for (int i = 0; i < choices.size(); i++) {
      String choice = choices.get(i);
      if (choice.equals(text)) {
        return choice;
      } else if (choice.startsWith(text)) {
        abbreviated = choice;
        candidates++;
      }
    }
    return candidates == 1 && !text.isEmpty() ? abbreviated : null;
  }

  /** "a", "a or b", or "a, b, or c". */
  public static String describe(List<String> choices) {
    int last = choices.size() - 1;
    return last < 2
        ? String.join(" or ", choices)
        : String.join(", ", choices.subList(0, last)) + ", or " + choices.get(last);
  }

  private static TclException mismatch(
      String adjective, String noun, String text, List<String> choices) {
    return TclException.error(
        adjective + " " + noun + " \"" + text + "\": must be " + describe(choices),
        "TCL",
        "LOOKUP",
        "INDEX",
        noun,
        text);
  }
}
