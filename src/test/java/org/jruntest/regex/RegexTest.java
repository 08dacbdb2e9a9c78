package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class RegexTest {
  private static final String LINE = "file.c:12:3: warning: unused ‘foo’\n";
  private static final int LINES = 20_000;

  private static int count(String pattern, String text) {
    Regex regex = Regex.compile(pattern);
    int count = 0;
    for (Match m = regex.find(text); m != null; m = regex.find(text, m.end(), true)) {
      assertThat(m.start(1)).isNotNegative();
      count++;
    }
    return count;
  }

  private static String randomText(long seed, int length) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder();
    while (text.length() < length) {
      text.append(random.nextBoolean() ? 'a' : 'b');
    }
    return text.toString();
  }

  @Test
  void notBolStopsTheCaretButNotTheStartOfText() {
    assertThat(Regex.compile("^b").find("ab", 1, false).start()).isEqualTo(1);
    assertThat(Regex.compile("^b").find("ab", 1, true)).isNull();
    assertThat(Regex.compile("\\Ab").find("ab", 1, true).start()).isEqualTo(1);
    assertThat(Regex.compile("^b", Regex.LINE).find("b\nb", 0, true).start()).isEqualTo(2);
  }

  @Test
  void anOffsetMustLieWithinTheText() {
    assertThatThrownBy(() -> Regex.compile("a").find("a", 2, false))
        .isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void groupsThatAreUnusedOrAbsentAreUnset() {
    Match match = Regex.compile("(a)|(b)").find("b");
    assertThat(List.of(match.start(1), match.end(1), match.start(3), match.end(3)))
        .containsOnly(-1);
    assertThat(List.of(match.group(1), match.group(2), match.group(3)))
        .containsExactly("", "b", "");
  }

  @Test
  void tellsWhereAMatchMayBeUnderWay() {
    Regex regex = Regex.compile("ab+c|xyz");
    assertThat(regex.partialMatchStart("..abb")).isEqualTo(2);
    assertThat(regex.partialMatchStart("ab.xy")).isEqualTo(3);
    assertThat(regex.partialMatchStart("ab.")).isEqualTo(3);
    assertThat(Regex.compile("^ab").partialMatchStart(".a")).isEqualTo(2);
  }

  @Test
  void aGrowingSearchForgetsAnEndThatWasNone() {
    GrowingSearch search = Regex.compile("> $").growingSearch();
    StringBuilder output = new StringBuilder(LINE.repeat(100));
    assertThat(search.mayOccurIn(output.append(">"))).isFalse();
    assertThat(search.mayOccurIn(output.append(" "))).isTrue();
    assertThat(search.mayOccurIn(output.append("more"))).isFalse();
  }

  /** With quadratic matching, each of these would take hours. */
  @Test
  void commonShapesCopeWithLongOutput() {
    String output = LINE.repeat(LINES);
    assertThat(count("(^|\n)[^\n]*foo[^\n]*", output)).isEqualTo(LINES);
    assertThat(count("(^|\n)[^\n]*[xz]oo[^\n]*", output)).isZero();
    assertThat(count("(.*?)\n", output)).isEqualTo(LINES);
    assertThat(count("(‘).*?\\1", output)).isEqualTo(LINES / 2);
    assertThat(Regex.compile(".*(a)(.*)b$").find(output + "b").group(2))
        .isEqualTo("rning: unused ‘foo’\n");
    assertThat(Regex.compile("(.*?\n)*").find(output).group(1)).isEqualTo(LINE);
  }

  @Test
  void nestedRepetitionDoesNotExplode() {
    assertThat(Regex.compile("^(a*)*(a|aa)+$").occursIn("a".repeat(5000) + "b")).isFalse();
    assertThat(Regex.compile("^(?:(a+)\\1)*$").occursIn("a".repeat(151))).isFalse();
  }

  @Test
  void hugePatternsAreRefused() {
    for (String pattern :
        List.of("((a{255}){255}){255}", "(".repeat(100_000), "(".repeat(30) + ")+".repeat(30))) {
      assertThatThrownBy(() -> Regex.compile(pattern))
          .isInstanceOf(RegexException.class)
          .hasMessage("regular expression is too complex");
    }
  }

  @Test
  void theDeepestNestingThatIsAllowedWorks() {
    int depth = Parser.MAX_NESTING;
    Match match = Regex.compile("(".repeat(depth) + "a" + "|b)*".repeat(depth)).find("ba");
    assertThat(match.group(depth)).isEqualTo("a");
  }

  /** The pattern needs 65,536 states, so its tables overflow again and again while in use. */
  @Test
  void threadsShareAPatternThatOutgrowsItsTables() throws Exception {
    RegexCache cache = new RegexCache();
    List<Callable<Boolean>> searches = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      String text = randomText(seed, 20_000);
      int expected = text.lastIndexOf('a', text.length() - 16);
      searches.add(() -> cache.get("[ab]*(a)[ab]{15}", 0).find(text).start(1) == expected);
    }
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (Future<Boolean> result : threads.invokeAll(searches)) {
        assertThat(result.get()).isTrue();
      }
    } finally {
      threads.shutdown();
    }
  }
}
