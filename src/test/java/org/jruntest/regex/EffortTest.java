package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Objects;
import org.junit.jupiter.api.Test;

class EffortTest {
  private static final long STEPS = 100_000;

  private static Match find(String pattern, int letters) {
    Source source = new Source(pattern, 0);
    Node tree = Parser.parse(source);
    Subject subject = new Subject("a".repeat(letters), 0, false, new Effort(STEPS));
    return Objects.requireNonNull(new Searcher(tree, source.groupCount()).find(subject));
  }

  @Test
  void aSearchWithThousandsOfLiveStatesIsRefused() {
    assertThatThrownBy(() -> find("([ab]{255}){255}", 70_000))
        .hasMessage("regular expression is too complex");
  }

  @Test
  void findingGroupsCountsToo() {
    Match match = find("(a?)".repeat(200), 100);
    assertThatThrownBy(() -> match.group(1)).hasMessage("regular expression is too complex");
  }

  @Test
  void knownStatesCostNothing() {
    assertThat(find("(a*)([ab]{3})$", 1_000_000).start(2)).isEqualTo(999_997);
  }
}
