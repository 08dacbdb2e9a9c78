package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExpectOptionsTest {
  private static ExpectOptions parse(String... words) {
    return ExpectOptions.parse(List.of(words));
  }

  @Test
  void optionsEndAtTheScript() {
    assertThat(parse("-dn", "-c", "one", "-ctwo", "run.exp", "-v"))
        .isEqualTo(
            new ExpectOptions("dncc", List.of("one", "two"), null, "run.exp", List.of("-v")));
    assertThat(parse("-f", "run.exp", "-v").arguments()).containsExactly("-v");
    assertThat(parse("--", "-odd").script()).isEqualTo("-odd");
  }

  @Test
  void namesABadOption() {
    assertThatThrownBy(() -> parse("-z")).hasMessage("invalid option -z");
    assertThatThrownBy(() -> parse("-c")).hasMessage("option -c needs a value");
  }
}
