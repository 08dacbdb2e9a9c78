package org.jruntest.expect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class TrapsTest {
  @Test
  void onlyRecordsActionsWhereSignalsAreAnothersBusiness() {
    try (Dialogue dialogue = new Dialogue("")) {
      ExpectCommands.leaveSignalsAlone(dialogue.interp);
      assertThat(dialogue.eval("trap {set done 1} {USR1 SIGHUP}; list [trap 10] [trap INT]"))
          .isEqualTo("{set done 1} {exit 130}");
      assertThatThrownBy(() -> dialogue.eval("vwait done")).hasMessageContaining("wait forever");
      assertThatThrownBy(() -> dialogue.eval("trap exit KILL")).hasMessage("cannot trap SIGKILL");
    }
  }
}
