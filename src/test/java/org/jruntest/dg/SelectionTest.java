package org.jruntest.dg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
  @ParameterizedTest
  @CsvSource({
    "target sh-*-* arm*-*-*, SELECTED",
    "target sh-*-* native, NOT_SELECTED",
    "' xfail *-*-eabi ', EXPECTED_TO_FAIL",
    "xfail native, EXPECTED_TO_PASS"
  })
  void anyPatternMayMatch(String selector, Selection expected) {
    assertThat(Selection.of(selector, "arm-none-eabi", false)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "target",
        "target arm*",
        "target a--c",
        "kfail *-*-*",
        "target  *-*-*",
        "target *-*-* xfail *-*-*"
      })
  void malformedSelectorsAreNamed(String selector) {
    assertThatThrownBy(() -> Selection.of(selector, "arm-none-eabi", false))
        .hasMessage("syntax error in target selector \"" + selector + "\"");
  }
}
