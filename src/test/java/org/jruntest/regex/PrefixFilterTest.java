package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class PrefixFilterTest {
  private static final List<String> PIECES =
      List.of(
          "a", "b", "ab", ".", ".*", "a+", "b*?", "$", "^", "\\M", "(a|b )", "(?=b)", "(?!a)", " ");

  @Test
  void agreesWithASearchOfEachPrefix() {
    Random random = new Random(15);
    for (int round = 0; round < 3000; round++) {
      Regex regex =
          Regex.compile(
              random
                  .ints(1 + random.nextInt(4), 0, PIECES.size())
                  .mapToObj(PIECES::get)
                  .collect(Collectors.joining()));
      String text =
          random
              .ints(random.nextInt(12), 0, 4)
              .mapToObj(i -> "ab \n".substring(i, i + 1))
              .collect(Collectors.joining());
      IntPredicate filter = regex.prefixFilter(text);
      for (int length = random.nextInt(3);
          length <= text.length();
          length += 1 + random.nextInt(2)) {
        assertThat(filter != null && filter.test(length))
            .as("%s on %d of <%s>", regex, length, text)
            .isEqualTo(regex.occursIn(text.substring(0, length)));
      }
    }
  }
}
