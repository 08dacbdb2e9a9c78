package org.jruntest.run.parallel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PickingLoopsTest {
  private final PickingLoops loops =
      new PickingLoops(
          new ProcedureTexts(
              Map.of(
                  "run_all",
                      "foreach test $tests { if ![runtest_file_p $runtests $test] continue }",
                  "run_flavours", "foreach flags $all { run_all $tests }",
                  "run_steps",
                      "foreach item $steps { set name [lindex $item 0]\n runtest_file_p $runtests $name }")));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "run_all $files",
        "run_flavours",
        "dg-runtest $files {} {}",
        "for {set n 0} {$n < 9} {incr n} {runtest_file_p $runtests t${n}.c}"
      })
  void loopsOverFilesPick(String script) {
    assertThat(loops.picks(script)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"run_steps $steps", "run_all_others", "if ![runtest_file_p $runtests big] return"})
  void otherUsesDoNot(String script) {
    assertThat(loops.picks(script)).isFalse();
  }
}
