package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.Test;

class ExpectCasesTest {
  private static ExpectCases cases(String body) {
    return ExpectCases.parse(Value.of(body));
  }

  @Test
  void eofIsForALossWhereverItStands() {
    ExpectCases cases = cases("timeout slow default other eof gone");
    assertThat(cases.onLoss()).isEqualTo("gone");
    assertThat(cases.onSilence()).isEqualTo("slow");
  }

  @Test
  void withoutEofALossIsLikeSilence() {
    assertThat(cases("-notransfer -re a one default other").onLoss()).isEqualTo("other");
  }

  @Test
  void patternsActionsAndValuesAreNotKeywords() {
    assertThat(cases("-re eof one a timeout -i default -ex timeout two").onLoss()).isNull();
  }

  @Test
  void aBodyThatIsNoListHasNoCases() {
    assertThat(cases("-re \"[f \"x\"]\" one eof gone").onLoss()).isNull();
  }
}
