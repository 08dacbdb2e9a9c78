package org.jruntest.expect.pattern;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.jruntest.expect.pattern.OutputPattern.Found;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobPatternTest {
  @ParameterizedTest
  @CsvSource({
    "a*c, 0-6",
    "*b, 0-5",
    "b*, 1-6",
    "a?c, 0-3",
    "^a, 0-1",
    "^b, none",
    "c$, 5-6",
    "b$, none",
    "[c-b]a, 2-4",
    "a\\bc, 0-3",
    "a$*, none",
    "\\, none",
    "^$, none",
    "^a*c$, 0-6",
    "B, none"
  })
  void matchesEarliestAndLongest(String pattern, String expected) {
    Found found = GlobPattern.parse(pattern, false).find("abcabc");
    assertThat(found == null ? "none" : found.start(0) + "-" + found.end(0)).isEqualTo(expected);
  }

  @Test
  void knowsWhereAMatchCouldStillBegin() {
    GlobPattern pattern = GlobPattern.exact("~~.", false);
    assertThat(pattern.partialMatchStart("a~b~~")).isEqualTo(3);
    assertThat(pattern.partialMatchStart("a~b")).isEqualTo(3);
  }

  @Property(seed = "1", tries = 500)
  void theGrowthFilterAgreesWithASearch(
      @ForAll @Chars({'a', 'b', '*', '?', '^', '$'}) @StringLength(max = 6) String source,
      @ForAll @Chars({'a', 'b'}) @StringLength(max = 12) String text) {
    GlobPattern pattern = GlobPattern.parse(source, false);
    Predicate<CharSequence> filter = pattern.newGrowthFilter();
    for (int length = 0; length <= text.length(); length++) {
      String prefix = text.substring(0, length);
      if (!filter.test(prefix)) {
        assertThat(pattern.find(prefix)).isNull();
      }
    }
  }
}
