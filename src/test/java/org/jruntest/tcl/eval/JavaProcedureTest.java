package org.jruntest.tcl.eval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.value.Value;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JavaProcedureTest {
  private final Interp interp = Tcl.newInterp();

  @BeforeEach
  void defineGreet() {
    interp.defineProcedure(
        "greet",
        "name {greeting hello} args",
        (in, args) -> {
          in.frame().set("seen", args.from(0));
          return in.call("hook");
        });
    interp.eval("proc hook {} {upvar 1 seen seen name name; list $name $seen}");
  }

  @AfterEach
  void close() {
    interp.close();
  }

  private String eval(String script) {
    return interp.eval(script).toString();
  }

  @Test
  void calleesReachItsLocals() {
    assertThat(eval("greet you")).isEqualTo("you {you hello}");
    assertThat(eval("greet you hi a b")).isEqualTo("you {you hi a b}");
  }

  @Test
  void looksLikeAnyProcedure() {
    assertThat(eval("list [info procs greet] [info args greet]"))
        .isEqualTo("greet {name greeting args}");
    assertThatThrownBy(() -> eval("greet"))
        .hasMessage("wrong # args: should be \"greet name ?greeting? ?arg ...?\"");
  }

  @Test
  void canBeRebuiltFromItsBody() {
    eval("set body [info body greet]; rename greet {}; proc greet {name greeting args} $body");
    assertThat(eval("greet me hey c")).isEqualTo("me {me hey c}");
  }

  @Test
  void anInterruptStopsAnEndlessLoop() {
    interp.define(
        "arm",
        "",
        (in, args) -> {
          in.interrupt(
              target -> {
                throw new ExitRequest(3);
              });
          return Value.EMPTY;
        });
    assertThatThrownBy(() -> eval("catch {for {arm} 1 {} {}}")).isInstanceOf(ExitRequest.class);
  }
}
