package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Destination;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  private InProcessRuntest runtest;

  @BeforeEach
  void createSuite(@TempDir Path folder) {
    runtest = new InProcessRuntest(folder);
  }

  /** Runs a script that substitutes the text, and returns what it became. */
  private String substitute(String text, String... arguments) {
    runtest.write("testsuite/t.a/a.exp", "pass \"" + text + "\"").run(arguments);
    assertThat(runtest.results()).hasSize(1);
    return runtest.results().get(0).replace("PASS: ", "");
  }

  @Test
  void filesLoadInOrder() {
    runtest
        .write("site.exp", "lappend order site; set objdir obj; set env(DEJAGNU) lab/global.exp")
        .write("obj/site.exp", "lappend order objdir")
        .write("lab/global.exp", "lappend order global")
        .write(".dejagnurc", "lappend order rc")
        .write("testsuite/lib/t.exp", "lappend order tool")
        .write("testsuite/config/base-config.exp", "lappend order base")
        .write("lab/boards/mine.exp", "lappend order board; load_generic_config family")
        .write("lab/boards/family.exp", "lappend order generic")
        .write(
            "testsuite/config/family.exp",
            "lappend order config; proc mine_init {name} {lappend ::order init}");

    assertThat(substitute("$order", "--target_board", "mine"))
        .isEqualTo("site objdir global rc tool base board generic config init");
  }

  @Test
  void optionsOutrankFilesButVariablesDoNot() {
    runtest
        .write("site.exp", "set tool other; set all_flag 0; set A site; set B $B+site")
        .write(".dejagnurc", "set target_list other");

    assertThat(
            substitute(
                "$tool $all_flag $A $B $target_list", "-a", "A=1", "B=2", "--target_board=unix"))
        .isEqualTo("t 1 site 2+site unix");
  }

  @Test
  void aFileCanProtectAVariableAsAnOptionDoes() {
    runtest
        .write("site.exp", "set A site; ::dejagnu::command_line::save_cmd_var A")
        .write(
            ".dejagnurc",
            "set A rc; ::dejagnu::command_line::restore_cmd_vars; set verbose 4; ::dejagnu::command_line::dump_cmd_vars");

    assertThat(substitute("$A")).isEqualTo("site");
    assertThat(runtest.text(Destination.STANDARD_OUTPUT)).contains("  tool -> t\n  A -> site\n");
  }

  @Test
  void otherNamesForTheInitFiles(@TempDir Path elsewhere) {
    new Sandbox(elsewhere).write("global.exp", "lappend order global");
    runtest.write("site.exp", "error unwanted").write("mine.exp", "lappend order local");
    String global = elsewhere.resolve("global.exp").toString();

    assertThat(substitute("$order", "--local_init", "mine.exp", "--global_init", global))
        .isEqualTo("local global");
  }

  @ParameterizedTest
  @CsvSource({
    "--build=a-b-c,               a-b-c a-b-c a-b-c, Native configuration is a-b-c",
    "--host=a-b-c,                a-b-c a-b-c a-b-c, Native configuration is a-b-c",
    "--build=a-b-c --target=d-e-f, a-b-c a-b-c d-e-f, Target is d-e-f|Host   is a-b-c",
    "--build=a-b-c --host=d-e-f,  a-b-c d-e-f a-b-c, Target is a-b-c|Host   is d-e-f|Build  is a-b-c"
  })
  void tripletsDefaultToOneAnother(String arguments, String triplets, String heading) {
    assertThat(substitute("$build_triplet $host_triplet $target_triplet", arguments.split(" ")))
        .isEqualTo(triplets);
    assertThat(runtest.read("t.sum")).contains("\n" + heading.replace('|', '\n') + "\n\n");
  }

  @Test
  void aTraceOnBoardsDirFires() {
    runtest.write(
        "site.exp",
        "trace add variable boards_dir write {apply {args {lappend ::boards_dir mine}}}");

    assertThat(substitute("$boards_dir")).isEqualTo("mine");
  }

  @Test
  void aHostBoardIsRemoteAndHasItsOwnTargetFiles() {
    runtest
        .write("site.exp", "set boards_dir boards")
        .write("boards/far.exp", "set_board_info colour red")
        .write("boards/far/mine.exp", "set_board_info colour green")
        .write("boards/mine.exp", "set_board_info colour blue");

    assertThat(
            substitute(
                "[isremote host] [host_info colour] [target_info colour]",
                "--host_board=far",
                "--target_board=mine"))
        .isEqualTo("1 red green");
  }

  @Test
  void theToolMayTakeOptions() {
    runtest.write(
        "testsuite/lib/t.exp",
        """
        proc t_option_proc {option} { regexp {^--level=(.*)} $option -> ::level }
        proc t_option_help {} { send_user "about --level\\n" }
        """);

    assertThat(substitute("$level", "--level=3")).isEqualTo("3");
    assertThat(runtest.run("--help").out()).contains("--target_board").endsWith("about --level\n");
    assertThat(runtest.run("--other").err()).contains("Illegal Argument \"--other\"");
  }

  @Test
  void aSuiteWithoutAConfigurationFileGetsDefaultProcedures() {
    runtest.write("bare/t.a/a.exp", "pass [lsort [info procs t_*]]");

    Sandbox.Result result = runtest.run("--srcdir", "bare");

    assertThat(result.err()).contains("find tool init file", "find tool config file for unix");
    assertThat(runtest.results()).containsExactly("PASS: t_exit t_start t_version");
  }

  @ParameterizedTest
  @CsvSource({
    "site.exp,            error oops,                tcl error sourcing",
    "site.exp,            set env(DEJAGNU) none.exp, global config file none.exp not found",
    "site.exp,            set target_list none,      couldn't load description file for none",
    "testsuite/lib/t.exp, error oops,                tcl error sourcing tool init file",
    "testsuite/lib/t.exp, load_lib none.exp,         Couldn't find library file none.exp"
  })
  void aBrokenConfigurationEndsTheRun(String file, String text, String message) {
    Sandbox.Result result = runtest.write(file, text).run();

    assertThat(result.err()).startsWith("ERROR: " + message);
    assertThat(result.status()).isEqualTo(1);
  }
}
