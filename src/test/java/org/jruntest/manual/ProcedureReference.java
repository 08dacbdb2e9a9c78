package org.jruntest.manual;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The tables of {@code docs/procedures.md}. */
final class ProcedureReference {
  private static final Pattern LOADER = Pattern.compile("`(load_(?:lib|generic_config) [\\w.-]+)`");
  private static final Pattern FIRST_CELL = Pattern.compile("(?m)^\\| `(.*?)` \\|");

  /** A procedure's name, and its parameters with a {@code ?} around each optional one. */
  record Entry(String name, List<String> parameters) {
    static Entry parse(String signature) {
      List<String> words = List.of(signature.split(" "));
      return new Entry(words.get(0), words.subList(1, words.size()));
    }
  }

  /** The procedures under one heading, and the command that loads them, which may be empty. */
  record Section(String title, String loader, List<Entry> entries) {
    @Override
    public String toString() {
      return title;
    }
  }

  private ProcedureReference() {}

  static List<Section> sections() {
    return Stream.of(new Page("docs/procedures.md").text().split("(?m)^#+ "))
        .map(ProcedureReference::section)
        .filter(section -> !section.entries().isEmpty())
        .toList();
  }

  private static Section section(String text) {
    Matcher loader = LOADER.matcher(text.split("(?m)^\\|", 2)[0]);
    List<Entry> entries =
        FIRST_CELL
            .matcher(text)
            .results()
            .flatMap(cell -> Stream.of(cell.group(1).split("`, `")))
            .map(Entry::parse)
            .toList();
    return new Section(text.split("\n", 2)[0], loader.find() ? loader.group(1) : "", entries);
  }
}
