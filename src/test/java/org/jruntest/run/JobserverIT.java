package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs {@code -j 0} with a pipe of tokens, as make passes it on. */
class JobserverIT {
  private static final String PIPE = "-j8 --jobserver-auth=7,8";
  private static final String FIFO = "-j8 --jobserver-auth=fifo:$PWD/../tokens";

  /** Runs the command with the tokens "ab" in the pipe, and then prints those that are there. */
  private static final String MAKE =
      """
      mkfifo ../tokens; exec 7<>../tokens 8>../tokens; printf ab >&8
      export MAKEFLAGS="%s"
      %s
      echo >&8; read -r left <&7; printf 'left: %%s\\n' "$left"
      """;

  private static final String RUN = "\"$0\" --tool t -j 0 >/dev/null";

  private Sandbox sandbox;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    sandbox = new Sandbox(folder.resolve("run")).withEmptySuite("t");
    // The tool's command line must not name the file, or its script would wait for its turn.
    sandbox.environment().put("BUSY", folder + "/busy");
    sandbox.write(
        "../work",
        """
        #!/bin/sh
        echo + >>"$BUSY"
        for i in $(seq 600); do [ "$(grep -c + "$BUSY")" -lt "$1" ] || break; sleep 0.1; done
        sleep 0.3; echo - >>"$BUSY"
        """);
  }

  private Sandbox.Result make(String flags, String command, String independent, int together) {
    sandbox.write("site.exp", "set ::jruntest::independent " + independent);
    for (int i = 0; i < 6; i++) {
      sandbox.write(
          "testsuite/t.a/s" + i + ".exp",
          "foreach f a {if {[runtest_file_p $runtests $f]} {exec ../work "
              + together
              + "; pass s"
              + i
              + "}}");
    }
    return sandbox.run("sh", "-c", MAKE.formatted(flags, command), Sandbox.RUNTEST);
  }

  private int mostAtOnce() {
    int most = 0;
    int now = 0;
    for (String line : sandbox.read("../busy").lines().toList()) {
      now += line.equals("+") ? 1 : -1;
      most = Math.max(most, now);
    }
    return most;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {PIPE + "|nothing", FIFO + "|scripts", "-j8 --jobserver-fds=7,8|files"})
  void eachFurtherWorkerTakesAToken(String flags, String independent) {
    assertThat(make(flags, RUN, independent, 3).out()).matches("left: (ab|ba)\n");
    assertThat(sandbox.results("t.sum")).hasSize(6);
    assertThat(mostAtOnce()).isEqualTo(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "scripts", "files"})
  void aRunThatGetsNoTokenEndsAllTheSame(String independent) {
    String command =
        "dd bs=2 count=1 <&7 >/dev/null 2>&1; " + RUN + " --target_board 'unix{-a,-b}'";
    assertThat(make(PIPE, command, independent, 1).out()).isEqualTo("left: \n");
    assertThat(sandbox.results("t.sum")).hasSize(12);
    assertThat(mostAtOnce()).isOne();
  }

  @ParameterizedTest
  @CsvSource({"TERM, nothing", "TERM, scripts", "HUP, scripts"})
  void aSignalGivesTheTokensBack(String signal, String independent) {
    String command =
        // The tests themselves may run under nohup.
        ": >\"$BUSY\"; env --default-signal "
            + RUN
            + " & until [ $(grep -c + \"$BUSY\") = 3 ]; do sleep 0.1; done; kill -"
            + signal
            + " $!; wait";
    assertThat(make(FIFO, command, independent, 99).out()).matches("left: (ab|ba)\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-j8 --jobserver-auth=3,4",
        "--jobserver-auth=-2,-2",
        "--jobserver-auth=fifo:/dev/null"
      })
  void aJobserverThatIsNotPassedOnLeavesOneWorker(String flags) {
    assertThat(make(flags, RUN, "scripts", 1).err()).contains("there is one worker");
    assertThat(mostAtOnce()).isOne();
  }
}
