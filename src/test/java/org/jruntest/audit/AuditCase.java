package org.jruntest.audit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * One case of a {@code .cases} file. docs/contributing.md gives the format.
 *
 * @param sections the text under each heading; the script's heading is empty
 */
record AuditCase(String name, Map<String, String> sections) {
  static final String EXPECTED = "expected";

  /** The file's cases. What precedes the first is a comment. */
  static List<AuditCase> parse(String text) {
    return Stream.of(text.split("(?m)^=== ")).skip(1).map(AuditCase::parseOne).toList();
  }

  private static AuditCase parseOne(String text) {
    Map<String, String> sections = new LinkedHashMap<>();
    String[] parts = text.split("(?m)^--- ");
    for (String part : parts) {
      int lineEnd = part.indexOf('\n');
      sections.put(
          sections.isEmpty() ? "" : part.substring(0, lineEnd), part.substring(lineEnd + 1));
    }
    return new AuditCase(parts[0].lines().findFirst().orElseThrow(), sections);
  }

  String script() {
    return sections.get("");
  }

  String expected() {
    return sections.getOrDefault(EXPECTED, "(nothing is recorded)").strip();
  }

  /** What follows the keyword in each heading that starts with it. */
  List<String> values(String keyword) {
    return sections.keySet().stream()
        .filter(heading -> (heading + " ").startsWith(keyword + " "))
        .map(heading -> heading.substring(keyword.length()).strip())
        .toList();
  }

  boolean has(String keyword) {
    return !values(keyword).isEmpty();
  }

  /** The text of the file, with this case's expected output replaced. */
  String recordIn(String file, String output) {
    int start = ("\n" + file).indexOf("\n=== " + name + "\n");
    int next = file.indexOf("\n=== ", start);
    String rest = next < 0 ? "" : file.substring(next);
    String own = file.substring(start, next < 0 ? file.length() : next);
    String heading = "\n--- " + EXPECTED + "\n";
    String kept = (own + "\n").split(heading, -1)[0].stripTrailing();
    return file.substring(0, start) + kept + heading + output + "\n" + rest;
  }
}
