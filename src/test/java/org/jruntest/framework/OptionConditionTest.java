package org.jruntest.framework;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OptionConditionTest {
  /** Sets are separated by semicolons, and their options by spaces. */
  private static List<List<String>> sets(String text) {
    return text.isEmpty()
        ? List.of()
        : Stream.of(text.split(";")).map(set -> List.of(set.split(" "))).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "'',       '',          true",
    "-g -O2,   '',          true",
    "-g -x,    '',          false",
    "-x;-O*,   '',          true",
    "-O,       '',          false",
    "-O2,      -g,          false",
    "-O2,      -g -x,       true",
    "'',       -x;-Wall -g, false"
  })
  void needsAnIncludedSetAndNoExcludedOne(String includes, String excludes, boolean holds) {
    assertThat(new OptionCondition(sets(includes), sets(excludes)).holdsFor(" -O2 -Wall -g "))
        .isEqualTo(holds);
  }
}
