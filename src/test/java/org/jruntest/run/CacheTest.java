package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.report.Destination;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programs are shell scripts, and the simulator is one that counts its runs. */
class CacheTest {
  private static final String LOAD =
      "lassign [remote_load target ./program] status text; pass \"$status [string trim $text]\"\n";

  @TempDir Path folder;
  private Path work;
  private InProcessRuntest suite;

  @BeforeEach
  void layOut() throws IOException {
    work = Files.createDirectory(folder.resolve("work"));
    suite = new InProcessRuntest(work);
    suite.write("site.exp", "lappend boards_dir " + work + "/boards");
    board("");
    script(LOAD);
    executable("simulator", "echo >>" + folder + "/ran\nexec \"$@\"");
    executable("program", "echo one");
  }

  private void board(String more) {
    suite.write(
        "boards/b.exp",
        "load_generic_config sim\nset_board_info sim " + work + "/simulator\n" + more);
  }

  private void script(String text) {
    suite.write("testsuite/t.all/a.exp", text);
  }

  private void executable(String name, String body) {
    suite.write(name, "#!/bin/sh\n" + body + "\n");
    assertThat(work.resolve(name).toFile().setExecutable(true)).isTrue();
  }

  private Path entries() {
    return work.resolve("cache/loads-v1");
  }

  /** Returns how many programs were really run. */
  private int run(String... more) throws IOException {
    Files.writeString(folder.resolve("ran"), "");
    suite.run(
        Stream.concat(Stream.of("--target_board", "b", "--cache", "cache"), Stream.of(more))
            .toArray(String[]::new));
    return Files.readAllLines(folder.resolve("ran")).size();
  }

  private void runsOnceMore() throws IOException {
    assertThat(run()).as(this::log).isEqualTo(1);
    String first = log();
    assertThat(run()).as(() -> first + log()).isZero();
  }

  private void runsEachTime() throws IOException {
    assertThat(run() + run()).as(this::log).isEqualTo(2);
  }

  private String log() {
    return suite.read("t.log");
  }

  @Test
  void aHitGivesTheSameResultAndIsReported() throws IOException {
    runsOnceMore();
    assertThat(suite.results()).containsExactly("PASS: pass one");
    assertThat(log()).contains("Cache hit for ./program (saves ", "Cache: 1 hit in 1 load, ");
    assertThat(suite.text(Destination.STANDARD_OUTPUT)).contains("Cache: 1 hit in 1 load, ");
    assertThat(suite.read("t.sum")).doesNotContain("Cache:", "Cache hit");
    assertThat(run("--retries", "1")).isEqualTo(1);
    assertThat(run("--repeat", "2")).isEqualTo(2);
  }

  @Test
  void eachPartOfTheKeyCounts() throws IOException {
    runsOnceMore();
    executable("program", "echo two");
    runsOnceMore();
    executable("simulator", "echo >>" + folder + "/ran\n\"$@\"");
    runsOnceMore();
    script("setenv MODE 1\n" + LOAD);
    runsOnceMore();
    script("set ::jruntest::cache-key 2\n" + LOAD);
    runsOnceMore();
    for (int version = 1; version <= 2; version++) {
      board(
          "proc helper {} {return "
              + version
              + "}\nproc b_load {args} {helper; sim_load {*}$args}");
      runsOnceMore();
    }
    board("set_board_info sim_time_limit 99\nset_board_info port 1");
    runsOnceMore();
    board("set_board_info sim_time_limit 99\nset_board_info port 2");
    assertThat(run()).isZero();
  }

  @Test
  void filesThatTheProgramReadsCount() throws IOException {
    script("lassign [remote_load target ./program {} input] status text; pass [join $text]");
    executable("program", "name=da; cat - ${name}ta");
    suite.write("input", "1\n").write("data", "2\n");
    runsOnceMore();
    suite.write("input", "3\n");
    runsOnceMore();
    suite.write("data", "4\n");
    runsOnceMore();
    assertThat(suite.results()).containsExactly("PASS: 3 4");
  }

  @Test
  void aLibraryCounts() throws IOException {
    Files.copy(Path.of("/bin/sh"), work.resolve("program"), StandardCopyOption.REPLACE_EXISTING);
    executable("simulator", "echo >>" + folder + "/ran");
    Files.createDirectories(folder.resolve("root/lib"));
    board("set_board_info sim,options {-L " + folder + "/root}");
    runsOnceMore();
    for (String version : List.of("1", "2")) {
      Files.writeString(folder.resolve("root/lib/libc.so.6"), version);
      runsOnceMore();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "exit 1",
        "name=cou; : >${name}nts",
        "name=test; : >${name}suite/counts",
        ": >@/elsewhere",
        "ls"
      })
  void someProgramsAlwaysRun(String body) throws IOException {
    executable("program", body.replace("@", folder.toString()));
    runsEachTime();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "set ::jruntest::uncached {t.all/a*}",
        "proc b_load {args} {note hello; sim_load {*}$args}",
        "proc b_load {args} {incr ::loads; sim_load {*}$args}"
      })
  void someLoadsAlwaysRun(String setting) throws IOException {
    board(setting);
    runsEachTime();
  }

  @Test
  void aRemoteBoardIsAskedForFiles() throws IOException {
    suite.write(
        "boards/b.exp",
        """
        load_generic_config unix
        unset_board_info remotedir
        set_board_info remotedir @/board[clock microseconds]
        proc b_download {board file copy} {file copy -force $file $copy; return $copy}
        proc b_exec {board command arguments args} {
          list [catch {exec sh -c "$command $arguments"} text] $text
        }
        """
            .replace("@", folder.toString()));
    run();
    run();
    assertThat(log()).contains("Cache: 1 hit");
    executable("program", ": >counts");
    run();
    run();
    assertThat(log()).contains("the board may have files of the program: counts", "Cache: 0 hits");
  }

  @Test
  void aFolderThatTheSimulatorEntersIsWatched() throws IOException {
    Path elsewhere = Files.createDirectory(folder.resolve("elsewhere"));
    executable("simulator", "echo >>" + folder + "/ran\ncd " + elsewhere + "\n\"$OLDPWD/$1\"");
    runsOnceMore();
    executable("program", ": >counts");
    runsEachTime();
  }

  @Test
  void aDamagedEntryIsAMiss() throws IOException {
    runsOnceMore();
    try (Stream<Path> files = Files.list(entries())) {
      Path entry = files.findFirst().orElseThrow();
      byte[] bytes = Files.readAllBytes(entry);
      bytes[bytes.length / 2] ^= 1;
      Files.write(entry, bytes);
    }
    runsOnceMore();
  }

  @Test
  void theLeastRecentlyUsedEntryGoesFirst() throws IOException {
    for (String word : List.of("one", "two", "one")) {
      executable("program", "echo " + word);
      run();
    }
    try (Stream<Path> files = Files.list(entries())) {
      long both = files.mapToLong(file -> file.toFile().length()).sum();
      suite.write(
          "site.exp", suite.read("site.exp") + "\nset ::jruntest::cache-size " + both * 5 / 4);
    }
    executable("program", "echo six");
    assertThat(run()).isEqualTo(1);
    executable("program", "echo one");
    assertThat(run()).isZero();
    executable("program", "echo two");
    assertThat(run()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "set ::jruntest::independent scripts"})
  void workersShareTheCache(String promise) throws IOException {
    suite.write("site.exp", suite.read("site.exp") + "\n" + promise);
    for (String name : List.of("b", "c", "d")) {
      suite.write("testsuite/t.all/" + name + ".exp", "after 300\n" + LOAD);
    }
    run("-j3");
    assertThat(run("-j3")).as(this::log).isZero();
    assertThat(suite.results()).hasSize(4).containsOnly("PASS: pass one");
    assertThat(log()).contains("Cache: 4 hits in 4 loads");
  }
}
