package org.jruntest.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PoolTest {
  private static final int SCRIPTS = 6;

  private FlakyLab lab;

  @BeforeEach
  void setUp(@TempDir Path folder) {
    lab = new FlakyLab(folder);
    lab.pool("", "left", "right");
    for (int i = 0; i < SCRIPTS; i++) {
      lab.script(
          "s" + i,
          "foreach file {a b} {if {[runtest_file_p $runtests $file]} {exec_test $file true; load_test $file}}");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "-j1, nothing",
    "-j2, nothing",
    "-j3, nothing",
    "-j2, scripts",
    "-j3, scripts",
    "-j2, files"
  })
  void theOthersDoTheWorkOfADeadMember(String jobs, String independent) {
    lab.configure("set ::jruntest::independent " + independent);
    lab.kill(lab.member("left"));
    assertThat(lab.run(jobs)).hasSize(4 * SCRIPTS).allMatch(line -> line.startsWith("PASS"));
    assertThat(lab.suite.read("t.sum"))
        .containsOnlyOnce("the board " + lab.member("left") + " of the pool b is dead")
        .doesNotContain("ERROR");
  }

  /**
   * The first worker has the living member, and stays in its first script until the other has met
   * the dead one.
   */
  @ParameterizedTest
  @ValueSource(strings = {"nothing", "scripts", "files"})
  void aLaterWorkersMemberMayDieToo(String independent) {
    lab.configure("set ::jruntest::independent " + independent);

    lab.kill(lab.member("right"));
    lab.script(
        "a",
        "while {[board_info target pool_member] eq {"
            + lab.member("left")
            + "} && ![file exists $lab/refused] && [incr waited] < 600} {after 100}");
    assertThat(lab.run("-j2")).hasSize(4 * SCRIPTS).allMatch(line -> line.startsWith("PASS"));
    assertThat(lab.suite.read("t.sum"))
        .containsOnlyOnce("the board " + lab.member("right") + " of the pool b is dead");
  }

  @Test
  void aProgramThatKillsItsBoardIsNotTakenToTheNext() {
    lab.fault("; ~/work/program", "touch $board.dead; exit 255");
    assertThat(lab.run("s0.exp")).containsExactly("PASS: a", "UNRESOLVED: a", "PASS: b", "PASS: b");
  }

  @Test
  void nothingOfTheDeadMemberStays() {
    lab.suite.write(
        "../lab/" + lab.member("left") + ".exp", "set_board_info only left; proc b_extra {} {}");
    lab.kill(lab.member("left"));
    lab.script(
        "a",
        "load_test load; pass \"[board_info target exists only] [board_info target hostname][info procs b_extra]\"");
    assertThat(lab.run("--retries", "1", "a.exp"))
        .containsExactly("PASS: load", "PASS: 0 " + lab.member("right"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-j1", "-j2"})
  void aMemberIsRebootedBeforeItIsSetAside(String jobs) {
    lab.pool("proc @_reboot {board} {file delete $::lab/@.dead}", "left", "right");
    lab.kill(lab.member("left"));
    lab.kill(lab.member("right"));
    assertThat(lab.run(jobs)).hasSize(4 * SCRIPTS).allMatch(line -> line.startsWith("PASS"));
    assertThat(lab.suite.read("t.sum")).doesNotContain("set aside");
  }

  @ParameterizedTest
  @CsvSource({"-j1, nothing", "-j2, nothing", "-j2, scripts"})
  void aPoolWithoutALivingMemberLeavesEveryTestUnresolved(String jobs, String independent) {
    lab.configure("set ::jruntest::independent " + independent);
    lab.kill(lab.member("left"));
    lab.kill(lab.member("right"));
    assertThat(lab.run(jobs, "s0.exp", "s1.exp"))
        .hasSize(8)
        .allMatch(line -> line.startsWith("UNRESOLVED"));
  }

  @Test
  void anyUserCanOpenALock() throws IOException {
    lab.run("s0.exp");
    Path lock = Path.of("/tmp/jruntest-board-member-" + lab.member("left") + ".lock");
    assertThat(Files.getPosixFilePermissions(lock)).contains(PosixFilePermission.OTHERS_READ);
    Files.setPosixFilePermissions(lock, Set.of(PosixFilePermission.OWNER_READ));
    lab.run("s0.exp");
    assertThat(Files.getPosixFilePermissions(lock)).contains(PosixFilePermission.OTHERS_READ);
  }

  @AfterEach
  void removeLocks() throws IOException {
    for (String name :
        List.of(
            "member-" + lab.member("left"),
            "member-" + lab.member("right"),
            "reboot-" + lab.member("left") + "-",
            "reboot-" + lab.member("right") + "-")) {
      Files.deleteIfExists(Path.of("/tmp/jruntest-board-" + name + ".lock"));
    }
  }
}
