package org.jruntest.expect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.DescriptorDevice;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.file.FileAccess;
import org.junit.jupiter.api.Test;

class DebuggerTest {
  private static final String PROGRAM =
      """
      proc inner {x} {
        set y $x
        return $y
      }
      proc outer {a} {
        inner [incr a]
        set b done
      }
      exp_debug 1
      outer 1
      outer 5
      """;

  private static final String LIBRARY = "source lib/debugger.exp\n";

  /** The lines of the screen, without the prompts. */
  private static List<String> debug(String script, String... orders) {
    String screen = Dialogue.screenOf(script, String.join("\n", orders) + "\n");
    return screen.replaceAll("dbg\\d+\\.\\d+> ", "").lines().toList();
  }

  @Test
  void stepsIntoOverAndOutOfProcedures() {
    assertThat(debug(PROGRAM, "s", "", "s", "r", "n", "n"))
        .containsExactly(
            "0: outer 1", "1: incr a", "1: inner 2", "2: set y 2", "1: set b done", "0: outer 5");
  }

  @Test
  void showsTheStackAndTheVariablesOfEachLevel() {
    assertThat(debug(PROGRAM, "s 3", "set x", "u", "w", "incr a 10", "u 9", "c"))
        .containsSubsequence(
            "2: set y 2",
            "2",
            " 0: (global)",
            "*1: outer 1",
            " 2: inner 2",
            " 3: set y 2",
            "12",
            "there is no level -8");
  }

  @Test
  void stopsAtBreakpoints() {
    assertThat(debug(PROGRAM, "b script.exp:3 if {$x > 2}", "b -g {set b*} then {set a}", "c", "c"))
        .containsExactly(
            "0: outer 1",
            "0",
            "1",
            "2",
            "breakpoint 0: script.exp:3 if {$x > 2}",
            "2: return 6",
            "6");
  }

  @Test
  void stopsAtWatchpoints() {
    String script =
        """
        proc change {n} {set ::count $n}
        set count 0; set table(key) 1
        ww count; wu count; wr table; dw count
        change 4
        set table(key)
        wd table; set table(key)
        unset count
        """;
    assertThat(debug(LIBRARY + script, "bt", "dl", "c", "c", "c"))
        .filteredOn(line -> !line.contains("exp_debug"))
        .containsExactly(
            "count: unset",
            "count: write",
            "watchpoint: ::count was written",
            "::count = 4",
            "1: change 4",
            "n = 4",
            "watchpoint: table(key) was read",
            "table(key) = 1",
            "watchpoint: count was unset");
  }

  @Test
  void dumpsVariablesAndProcedures() {
    String script = "set my1 a; set my2(k) b; proc mine {x {y 2}} {body}; dv my*; dp mine; p my1";
    assertThat(debug(LIBRARY + script))
        .containsExactly("my1 = a", "my2(k) = b", "proc mine {x {y 2}} body", "my1 = a");
  }

  @Test
  void tracesStatementsToADepth() {
    assertThat(debug("proc f {} {g}; proc g {} {list}; strace 2; f"))
        .containsExactly(" 1  f", " 2    g");
  }

  @Test
  void tracingStartsAtTheTopEachTime() {
    assertThat(debug("proc f {} {}; strace 1; strace 0; strace 1; f"))
        .containsExactly(" 1  strace 0", " 1  f");
  }

  @Test
  void inputThatCannotBeReadIsAnError() {
    try (Dialogue dialogue = new Dialogue("")) {
      Descriptor directory = FileAccess.of(dialogue.interp).open("/", OpenFlags.READ_ONLY, 0);
      try (directory) {
        ChannelTable.of(dialogue.interp)
            .redirect(StandardStream.STDIN, new DescriptorDevice(directory));
        assertThat(dialogue.eval("catch interpreter message; set message"))
            .isEqualTo("error reading \"stdin\": illegal operation on a directory");
      }
    }
  }

  @Test
  void promptsForCommandsUntilReturn() {
    assertThat(
            Dialogue.screenOf(
                "send_user [interpreter]", "list a {\nb}\nerror oops\nreturn bye\nlist never\n"))
        .startsWith("expect1.1> +> a {\nb}\nexpect1.2> oops\n")
        .endsWith("expect1.3> bye");
  }
}
