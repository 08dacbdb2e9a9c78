package org.jruntest.dg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PlanTest {
  private final Plan start = Plan.byDefault("compile");

  @Test
  void aDirectiveForOtherTargetsCannotUndoOneForThis() {
    assertThat(start.then("run", Selection.SELECTED).then("link", Selection.NOT_SELECTED))
        .isEqualTo(Plan.everywhere("run"));
  }

  @Test
  void aSkippedTestCanBeSelectedLater() {
    Plan skipped = start.then("run", Selection.NOT_SELECTED);

    assertThat(skipped.then("run", Selection.EXPECTED_TO_PASS).isSkipped()).isTrue();
    assertThat(skipped.then("link", Selection.SELECTED).isSkipped()).isFalse();
  }

  @Test
  void anExpectedFailureOutlastsLaterSelectors() {
    assertThat(
            start
                .then("run", Selection.EXPECTED_TO_FAIL)
                .then("run", Selection.SELECTED)
                .isExpectedToFail())
        .isTrue();
  }
}
