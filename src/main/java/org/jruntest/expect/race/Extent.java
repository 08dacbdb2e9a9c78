package org.jruntest.expect.race;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.expect.pattern.OutputPattern;

/**
 * A case's match on some of a program's output.
 *
 * @param text what the pattern was tried on
 * @param offset how much output came before that text, which other cases have consumed
 */
record Extent(ExpectCase winner, String text, int offset, OutputPattern.Found found) {
  static final String ARRAY = "expect_out";
  static final String BUFFER = "buffer";

  static boolean isWholeText(String key) {
    return key.equals(BUFFER) || key.equals("0,string");
  }

  /** Where the match ends in the output. */
  int end() {
    return offset + found.end(0);
  }

  /** How much of the output had arrived. */
  int arrived() {
    return offset + text.length();
  }

  /** The elements of {@code expect_out} that this match sets, and the other would set otherwise. */
  List<String> keysThatDifferIn(Extent other) {
    if (offset == other.offset && end() == other.end() && found.start(0) == other.found.start(0)) {
      return List.of();
    }
    Map<String, String> theirs = other.elements();
    List<String> keys = new ArrayList<>();
    elements()
        .forEach(
            (key, value) -> {
              if (!value.equals(theirs.get(key))) {
                keys.add(key);
              }
            });
    return keys;
  }

  /** White space at the end of the whole match is left out, since scripts hardly depend on it. */
  private Map<String, String> elements() {
    Map<String, String> elements = new LinkedHashMap<>();
    for (int group = 0; group <= found.groupCount(); group++) {
      if (found.start(group) >= 0) {
        String part = text.substring(found.start(group), found.end(group));
        elements.put(group + ",string", group == 0 ? part.stripTrailing() : part);
        if (winner.indices()) {
          elements.put(group + ",start", Integer.toString(found.start(group)));
          elements.put(group + ",end", Integer.toString(found.end(group)));
        }
      }
    }
    elements.put(BUFFER, text.substring(0, found.end(0)).stripTrailing());
    return elements;
  }
}
