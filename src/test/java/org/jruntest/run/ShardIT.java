package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShardIT {
  @TempDir Path folder;
  private Sandbox sandbox;

  @BeforeEach
  void makeSuite() {
    sandbox =
        new Sandbox(folder)
            .write("testsuite/lib/t.exp", "proc t_version {} {clone_output {t 1.0}}")
            .write("testsuite/config/default.exp", "pass {board is up}")
            .write("testsuite/t.a/broken.exp", "pass early; error first")
            .write(
                "testsuite/t.a/files.exp",
                """
        pass before
        foreach file {a b c d e} {
            if {![runtest_file_p $runtests $file]} continue
            send_log "no newline after $file"
            if {$file eq "b"} {fail $file} else {pass $file}
        }
        unsupported after
        """)
            .write("testsuite/t.b/also-broken.exp", "error second")
            .write("testsuite/t.b/whole.exp", "xfail whole");
  }

  private void run(String directory, String... arguments) {
    sandbox.write(directory + "/.keep", "");
    sandbox.runtest(
        Stream.concat(
                Stream.of("--tool", "t", "--outdir", directory, "--target_board=unix{-a,-b}"),
                Stream.of(arguments))
            .toArray(String[]::new));
  }

  private String steady(String file) {
    return Sums.withoutTimes(sandbox.read(file));
  }

  @Test
  void shardsAreDisjointAndMergeIntoTheSerialRun() {
    run("serial");
    run("1", "--shard", "1/3");
    run("2", "--shard=2/3", "-j2");
    sandbox.environment().putAll(Map.of("CI_NODE_INDEX", "3", "CI_NODE_TOTAL", "3"));
    run("3", "--shard", "auto");

    Predicate<String> ofScripts = line -> !line.contains("board is up");
    assertThat(
            Stream.of("1", "2", "3")
                .flatMap(shard -> sandbox.results(shard + "/t.sum").stream())
                .filter(ofScripts))
        .containsExactlyInAnyOrderElementsOf(
            sandbox.results("serial/t.sum").stream().filter(ofScripts).toList());
    assertThat(sandbox.dejagnu("merge", "-o", "all.sum", "3/t.sum", "1/t.sum", "2/t.sum"))
        .isEqualTo(new Sandbox.Result(0, "", ""));
    assertThat(steady("all.sum")).isEqualTo(steady("serial/t.sum"));
    assertThat(steady("all.log")).isEqualTo(steady("serial/t.log"));

    assertRefused("missing shard 2/3", "1/t.sum", "3/t.sum");
    assertRefused("serial/t.sum is not from a run with --shard", "1/t.sum", "serial/t.sum");
    assertRefused("both shard 1/3", "1/t.sum", "1/t.sum");
    sandbox.write("2/t.sum", sandbox.read("2/t.sum").replaceFirst("(?s)Shard mark: totals.*", ""));
    assertRefused("shard 2/3 did not finish: 2/t.sum", "1/t.sum", "2/t.sum", "3/t.sum");
  }

  @Test
  void shardsMayWriteTheirResultsWhereTheyRun() {
    for (String shard : List.of("1", "2")) {
      sandbox.write(shard + "/site.exp", "set srcdir ../testsuite");
      sandbox.run("sh", "-c", "cd $1 && $0 --tool t --shard $1/2", Sandbox.RUNTEST, shard);
    }

    assertThat(sandbox.dejagnu("merge", "-o", "all.sum", "1/t.sum", "2/t.sum"))
        .isEqualTo(new Sandbox.Result(0, "", ""));
    assertThat(sandbox.results("all.sum")).contains("PASS: early", "PASS: e", "XFAIL: whole");
  }

  private void assertRefused(String reason, String... inputs) {
    Sandbox.Result result =
        sandbox.dejagnu(
            Stream.concat(Stream.of("merge", "-o", "refused.sum"), Stream.of(inputs))
                .toArray(String[]::new));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(reason);
    assertThat(sandbox.path("refused.sum")).doesNotExist();
  }

  @Test
  @Tag("interop")
  void gnuParallelRunsTheShards() {
    run("serial");
    Sandbox.Result result =
        sandbox.run(
            "sh",
            "-c",
            """
        PATH=$0:$PATH
        seq 2 | parallel --will-cite 'mkdir {} && cp -r testsuite {} && cd {} && runtest --tool t --target_board="unix/-a unix/-b" --shard {}/2'
        dejagnu merge -o all.sum [12]/t.sum
        """,
            Sandbox.HOME.toString());
    assertThat(result.status()).as(result.err()).isZero();
    assertThat(steady("all.sum")).isEqualTo(steady("serial/t.sum"));
  }
}
