package org.jruntest.tcl.eval;

import static org.assertj.core.api.Assertions.assertThat;

import org.jruntest.regex.Regex;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.Test;

class RegexErrorsTest {
  @Test
  void aRefusalInsideABuiltinIsAnErrorOfThatCommand() {
    try (Interp interp = Tcl.newInterp()) {
      interp.define(
          "refused", "", (in, args) -> Value.of(Regex.compile("((a{255}){255}){255}").toString()));
      assertThat(interp.eval("catch refused; set errorInfo").toString())
          .startsWith("error while matching regular expression: regular expression is too complex")
          .contains("while executing\n\"refused\"");
    }
  }
}
