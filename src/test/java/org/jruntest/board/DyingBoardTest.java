package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DyingBoardTest {
  private static final String DROP = "exit 255";
  private static final String DIE = "touch $board.dead; rm -rf $board; exit 255";
  private static final String REBOOT =
      "set_board_info reboot_timeout 0\nproc b_reboot {board} {exec echo >>$::lab/reboots; %s; return 1}";
  private static final String REVIVE = "file delete $::lab/b.dead";

  private FlakyLab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new FlakyLab(folder);
    lab.board("");
    lab.script("a", "load_test first; load_test second");
  }

  @ParameterizedTest
  @CsvSource({
    "mkdir, PASS, 2",
    "cat >, PASS, 2",
    "chmod +x, PASS, 2",
    "; ~/work/program, UNRESOLVED, 1",
    "rm -f  ~, PASS, 2"
  })
  void aDroppedLoadIsRepeatedUnlessItsProgramMayHaveStarted(String step, String outcome, int runs) {
    lab.fault(step, DROP);
    assertThat(lab.run()).containsExactly(outcome + ": first", "PASS: second");
    assertThat(lab.faultHappened()).isTrue();
    assertThat(lab.count("runs")).isEqualTo(runs);
    assertThat(lab.suite.read("t.sum").contains("ERROR")).isEqualTo(outcome.equals("UNRESOLVED"));
  }

  @ParameterizedTest
  @CsvSource({
    "mkdir, PASS",
    "cat >, PASS",
    "chmod +x, PASS",
    "; ~/work/program, UNRESOLVED",
    "rm -f  ~, PASS"
  })
  void aDeadBoardIsRebooted(String step, String outcome) {
    lab.board(REBOOT.formatted(REVIVE) + "\nproc b_init {board} {exec echo >>$::lab/inits}");
    lab.fault(step, DIE);
    assertThat(lab.run()).containsExactly(outcome + ": first", "PASS: second");
    assertThat(lab.count("reboots")).isOne();
    assertThat(lab.count("inits")).isEqualTo(2);
  }

  /** The short limits may also end a healthy step on a busy machine, which is no failure either. */
  @ParameterizedTest
  @ValueSource(strings = {"mkdir", "cat >", "chmod +x", "; ~/work/program", "rm -f  ~"})
  void aLoadThatHangsIsNoFailure(String step) {
    lab.fault(step, "exec sleep 100");
    lab.script(
        "a",
        """
        set board_info(b,transfer_timeout) 2; set env(DEJAGNU_TIMEOUT) 2
        foreach try {1 2 3 4 5} {
            set outcome [lindex [remote_load target $lab/program] 0]
            if {[file exists $lab/step.done]} break
        }
        $outcome first
        unset board_info(b,transfer_timeout) env(DEJAGNU_TIMEOUT)
        load_test second
        """);
    List<String> results = lab.run();
    assertThat(lab.faultHappened()).isTrue();
    assertThat(results).hasSize(2).endsWith("PASS: second");
    assertThat(results.get(0)).isIn("PASS: first", "UNRESOLVED: first");
  }

  @ParameterizedTest
  @CsvSource({"exit 255, PASS", DIE + ", UNRESOLVED"})
  void aFetchIsRepeatedWhileTheFileMustStillBeThere(String fault, String outcome) {
    lab.board(REBOOT.formatted(REVIVE));
    lab.script(
        "a",
        """
        remote_exec target {echo 7 >result}
        exec echo result >$lab/step
        if {[remote_upload target result copy] eq "copy" && [exec cat copy] == 7} {pass fetched} else {fail fetched}
        load_test next
        """);
    lab.fault("nothing yet", fault);
    assertThat(lab.run()).containsExactly(outcome + ": fetched", "PASS: next");
    assertThat(lab.faultHappened()).isTrue();
  }

  @Test
  void aCopyProgramThatIsCutOffDoesNotMeanThatTheFileIsMissing() {
    lab.board("set_board_info rcp_prog $::lab/copy");
    lab.suite.write(
        "../lab/copy",
        "#!/bin/sh\ncd \"${0%/*}\"; ! mkdir tried || exit 1; cp \"${1#*:}\" \"$2\"\n");
    lab.script(
        "a",
        "pass [file tail [remote_upload target $lab/program [pwd]/copy]]; pass <[remote_upload target $lab/absent [pwd]/other]>");
    assertThat(lab.run()).containsExactly("PASS: copy", "PASS: <>");
  }

  @Test
  void aLostCommandSpoilsOnlyTheNextFailure() {

    lab.fault("uname", DROP);
    lab.script("a", "exec_test lost uname; exec_test wrong false; exec_test right uname");
    assertThat(lab.run()).containsExactly("UNRESOLVED: lost", "FAIL: wrong", "PASS: right");
    assertThat(lab.suite.read("t.sum")).contains("WARNING: board b: ");
  }

  @Test
  void aDeadBoardDoesNotDenyThatAFileExists() {
    lab.kill("b");
    lab.script("a", "if {![remote_file target exists core]} {pass {no core}}");
    assertThat(lab.run()).containsExactly("UNRESOLVED: no core");
  }

  @Test
  void aBoardsOwnLoadProcedureGivesNoFailureForALoss() {
    lab.board(
        "proc b_load {board args} {if {[lindex [remote_exec $board uname] 0]} {return fail}; return pass}");
    lab.fault("uname", DROP);
    assertThat(lab.run()).containsExactly("UNRESOLVED: first", "PASS: second");
  }

  @Test
  void downloadsAreBackAfterAReboot() {
    lab.board(REBOOT.formatted(REVIVE));
    lab.fault("uname", DIE);
    lab.script(
        "a",
        "remote_download target site.exp data; exec_test dies uname; exec_test data {test -s data}");
    assertThat(lab.run()).containsExactly("UNRESOLVED: dies", "PASS: data");
  }

  @ParameterizedTest
  @ValueSource(strings = {"list", "error {no power switch}"})
  void rebootsThatDoNotHelpAreNotRepeatedForEachTest(String hook) {
    lab.board(REBOOT.formatted(hook));
    lab.kill("b");
    lab.script("b", REVIVE + "; load_test back");
    assertThat(lab.run()).containsExactly("UNRESOLVED: first", "UNRESOLVED: second", "PASS: back");
    assertThat(lab.count("reboots")).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nothing", "scripts"})
  void workersRebootASharedBoardOnce(String independent) {
    lab.configure("set ::jruntest::independent " + independent);
    lab.board(REBOOT.formatted(REVIVE));
    lab.kill("b");
    Stream.of("b", "c", "d").forEach(name -> lab.script(name, "load_test " + name));
    assertThat(lab.run("-j3")).hasSize(5).allMatch(line -> line.startsWith("PASS"));
    assertThat(lab.count("reboots")).isOne();
  }
}
