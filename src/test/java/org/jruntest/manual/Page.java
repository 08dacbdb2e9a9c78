package org.jruntest.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jruntest.testing.Sandbox;

/** A page of the manual, named by its path in the project. */
record Page(String path) {
  static List<Page> all() throws IOException {
    try (Stream<Path> files = Files.list(Sandbox.HOME.resolve("docs"))) {
      Stream<String> paths = files.map(file -> "docs/" + file.getFileName());
      return Stream.concat(Stream.of("README.md"), paths.filter(name -> name.endsWith(".md")))
          .sorted()
          .map(Page::new)
          .toList();
    }
  }

  String text() {
    return new Sandbox(Sandbox.HOME).read(path);
  }

  /** The targets of the links that lead into the project. */
  List<String> links() {
    return inProse("]\\((?!\\w+:)([^)\\s]+)\\)").toList();
  }

  /** What may follow the {@code #} in a link to this page. */
  List<String> anchors() {
    return inProse("(?m)^#+ (.*)")
        .map(title -> title.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private Stream<String> inProse(String pattern) {
    String prose = text().replaceAll("(?ms)^```.*?^```", "");
    return Pattern.compile(pattern).matcher(prose).results().map(match -> match.group(1));
  }

  /** The fenced examples in the language, which is empty for those that name none. */
  List<String> examples(String language) {
    return Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```")
        .matcher(text())
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** The only example in the language that contains the words. */
  String example(String language, String words) {
    List<String> found = examples(language).stream().filter(text -> text.contains(words)).toList();
    assertThat(found).as("examples in %s with \"%s\"", path, words).hasSize(1);
    return found.get(0);
  }
}
