package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.merge.DependenceException;
import org.jruntest.testing.ShardedRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each kind of thing that one script can leave for another, in each way of dividing a run. */
class LeftoversTest {
  /** The first script leaves the thing, and the second one reports what it finds. */
  enum Leftover {
    VARIABLE("set depth 7", "set depth", "7", "the variable depth"),
    ABSENCE("unset preset", "info exists preset", "0", "the variable preset"),
    ELEMENT("set table(key) 7", "lindex [array get table key] 1", "7", "the variable table"),
    NAMESPACE_VARIABLE("set space::depth 7", "set space::depth", "7", "space::depth"),
    LISTING("set opt_size 1", "info globals opt_*", "opt_size", "opt_size"),
    SUM("incr total 2; lappend names a", "list $total $names", "2 a", "the variable"),
    NO_NUMBER("set total many", "catch {incr total; list}", "1", "the variable total"),
    NO_LIST("set names \\{", "catch {lappend names a; list}", "1", "the variable names"),
    SOURCE_OF_IMPORT("proc space::size {} {return 7}", "size", "7", "space::size"),
    RENAMED_SOURCE(
        "rename space::size space::other", "namespace origin size", "::space::other", "size"),
    IMPORT(
        "namespace import space::weight",
        "rename space::weight {}; llength [info commands weight]",
        "0",
        "weight"),
    PROCEDURE("proc depth {} {return 7}", "depth", "7", "the procedure depth"),
    RENAMED("rename helper {}", "llength [info commands helper]", "0", "the procedure helper"),
    LIBRARY("load_lib more.exp", "more", "loaded", "the procedure more"),
    BOARD_FIELD("set_currtarget_info depth 7", "target_info depth", "7", "board_info"),
    ENVIRONMENT("setenv DEPTH 7", "exec sh -c {echo $DEPTH}", "7", "DEPTH"),
    ENVIRONMENT_TO_REMOVE("setenv DEPTH 7", "catch {unsetenv DEPTH}", "0", "DEPTH"),
    ENVIRONMENT_TO_EXTEND("setenv DEPTH 7", "append env(DEPTH) 8; getenv DEPTH", "78", "DEPTH"),
    DIRECTORY("cd testsuite", "file tail [pwd]", "testsuite", "the current directory"),
    FILE_OF_SCRIPT("close [open made w]", "file exists made", "1", "the file made"),
    FILE_OF_TOOL("exec sh -c {echo 7 > made}", "exec cat made", "7", "the file made"),
    FILE_IN_A_LISTING("close [open made.o w]", "glob -nocomplain *.o", "made.o", "the file made.o"),
    DELETED_FILE("file delete input", "file exists input", "0", "the file input"),
    CHANNEL("set stream [open input]; gets $stream", "gets $stream", "two", "stream"),
    PROGRAM(
        "spawn cat; set tool_id $spawn_id",
        "send -i $tool_id hello\\r; expect -i $tool_id hello {string cat echoed}",
        "echoed",
        "tool_id"),
    TRACE(
        "trace add variable preset read {apply {args {set ::preset traced}}}",
        "set preset",
        "traced",
        "preset"),
    OBJECT(
        "oo::class create Box {variable n; method add {} {incr n}}; [Box create box] add",
        "box add",
        "2",
        "box"),
    OBJECT_NUMBER("[oo::object new] destroy", "oo::object new", "::oo::Obj12", "oo"),
    METHOD_OF_EVERY_OBJECT(
        "oo::define oo::object method depth {} {return 7}",
        "info class methods oo::object",
        "depth destroy",
        "oo"),
    CHILD_INTERPRETER(
        "interp create kid; kid eval {set n 1}",
        "interp eval kid {incr n}",
        "2",
        "child interpreters"),
    HIDDEN_COMMAND("interp hide {} helper", "interp hidden", "helper", "hidden commands"),
    ALIAS("interp alias {} up {} string toupper", "interp alias {} up", "string toupper", "up"),
    SIGNAL_HANDLER("trap SIG_IGN SIGUSR1", "trap SIGUSR1", "SIG_IGN", "handlers"),
    EXIT_HANDLER("exit -onexit list", "exit -onexit", "list", "handlers"),
    SEARCH("set a(key) 1; array startsearch a", "array nextelement a s-1-a", "key", "a"),
    ERROR_HANDLER("interp bgerror {} list", "interp bgerror {}", "list", "interpreter's settings"),
    ENCODING_FOLDERS("encoding dirs here", "encoding dirs", "here", "interpreter's settings"),
    ENDED_PROGRAM("spawn sh -c {exit 3}; expect eof", "lindex [wait -i -1] 3", "3", "exp"),
    ENSEMBLE("namespace ensemble configure tools -map {x {::list 7}}", "tools x", "7", "tools"),
    EXPECT_SETTING("match_max -d 7000", "match_max -d", "7000", "match_max");

    final String leave;
    final String find;
    final String found;
    final String name;

    Leftover(String leave, String find, String found, String name) {
      this.leave = leave;
      this.find = find;
      this.found = found;
      this.name = name;
    }

    List<String> results() {
      return List.of("PASS: left", "PASS: found " + found);
    }
  }

  @TempDir Path folder;

  private static InProcessRuntest suite(Path place, Leftover leftover) {
    return new InProcessRuntest(place)
        .write("site.exp", "set srcdir " + place + "/testsuite")
        .write("input", "one\ntwo\n")
        .write(
            "testsuite/lib/t.exp",
            """
            set preset 1
            proc helper {} {}
            namespace eval space {namespace export *; proc size {} {}; proc weight {} {}}
            namespace import space::size
            namespace eval tools {namespace ensemble create}
            """)
        .write("testsuite/lib/more.exp", "proc more {} {return loaded}")
        // The pause lets the second script get ahead.
        .write("testsuite/t.a/a.exp", "after 150; " + leftover.leave + "; pass left")
        .write(
            "testsuite/t.a/b.exp",
            "if {[info exists env(BREAK)]} {exit 9}; pass \"found [" + leftover.find + "]\"");
  }

  @ParameterizedTest
  @EnumSource
  void reachesTheNextScriptInAParallelRun(Leftover leftover) {
    InProcessRuntest suite = suite(folder.resolve("build"), leftover);
    suite.run("-j2");
    assertThat(suite.results()).isEqualTo(leftover.results());
    assertThat(suite.read("t.log")).doesNotContain("ERROR");
  }

  @ParameterizedTest
  @EnumSource
  void reachesTheNextScriptAfterAResumption(Leftover leftover) {
    InProcessRuntest suite = suite(folder.resolve("build"), leftover);
    suite.preparing(interp -> interp.globals().set("env", "BREAK", "1")).run();
    assertThat(suite.preparing(interp -> {}).run("--resume").status()).isZero();
    assertThat(suite.results()).isEqualTo(leftover.results());
  }

  @ParameterizedTest
  @EnumSource
  void isNamedByTheMergeOfShards(Leftover leftover) {
    assertThatThrownBy(() -> ShardedRun.results(folder, 2, place -> suite(place, leftover)))
        .isInstanceOf(DependenceException.class)
        .hasMessageContainingAll("a.exp", "b.exp", leftover.name, "::jruntest::together");
  }

  @Test
  void scriptsThatAreKeptTogetherMerge() throws IOException {
    String setting = "set ::jruntest::together {{t.a/a.exp t.a/b.exp}}";
    assertThat(
            ShardedRun.results(
                folder, 2, place -> suite(place, Leftover.VARIABLE).write("site.exp", setting)))
        .isEqualTo(Leftover.VARIABLE.results());
  }
}
