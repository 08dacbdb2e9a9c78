package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The launchers' own decisions, with stand-ins for Java and Maven that record their calls. */
class LauncherIT {
  private static final String JAVA =
      """
      #!/bin/sh
      case "$*" in
        *-XshowSettings*)
          echo "    java.specification.version = ${VERSION:-17}" >&2
          echo "    sun.jnu.encoding = ${ENCODING:-UTF-8}" >&2 ;;
        *-Xshare:dump*) echo dump >>"$CALLS"; [ -z "$NO_DUMP" ] && echo classes >archive ;;
        *-XX:AOTMode=create*) [ -n "$NO_AOT" ] && exit 1; echo create >>"$CALLS"; echo classes >cache ;;
        *DispatchLibrary*) [ -z "$NO_LIBRARY" ] && echo code >libjnidispatch.so ;;
        *DumpLoadedClassList*|*-XX:AOTMode=record*) ;;
        *) echo "pid=$$"; printf '%s\\n' "$@" ;;
      esac
      """;

  private static final String MAVEN =
      """
      #!/bin/sh
      echo build >>"$CALLS"
      echo "Maven's chatter"
      echo half >target/jruntest.jar
      eval "${DURING_BUILD:-}"
      echo whole >target/jruntest.jar
      """;

  @TempDir Path folder;
  private Sandbox sandbox;
  private Shell shell;

  @BeforeEach
  void makeCheckoutAndInstalledCopy() {
    sandbox = new Sandbox(folder).write("jdk/bin/java", JAVA).write("tools/mvn", MAVEN);
    sandbox.write("calls", "");
    sandbox.environment().put("JAVA_HOME", folder + "/jdk");
    sandbox.environment().put("PATH", folder + "/tools:" + System.getenv("PATH"));
    sandbox.environment().put("CALLS", folder + "/calls");
    shell = new Shell(sandbox);
    shell.output(
        """
        mkdir -p clone/src/main usr/bin usr/share/dejagnu/java
        cp -R "$PROJECT/runtest" "$PROJECT/libexec" clone
        cp "$PROJECT/runtest" "$PROJECT/dejagnu" usr/bin
        cp -R "$PROJECT/libexec" usr/share/dejagnu
        touch -t 202001010000 clone/pom.xml clone/src/main usr/share/dejagnu/java/jruntest.jar
        """);
  }

  private List<String> calls(String kind) {
    return sandbox.read("calls").lines().filter(kind::equals).toList();
  }

  @Test
  void twoFirstUsesBuildOnce() {
    shell.output(
        """
        mkfifo started finish
        export DURING_BUILD='echo >../started; read -r _ <../finish'
        clone/runtest >first.out 2>first.err & first=$!
        read -r _ <started
        (clone/runtest && cat clone/target/jruntest.jar) >second.out 2>second.err & second=$!
        sleep 0.3
        echo >finish
        wait $first
        wait $second
        """);

    assertThat(calls("build")).hasSize(1);
    assertThat(sandbox.read("first.err")).contains("jruntest: building", "Maven's chatter");
    assertThat(sandbox.read("first.out")).contains("RuntestMain").doesNotContain("chatter");
    assertThat(sandbox.read("second.out")).endsWith("RuntestMain\nwhole\n");
  }

  @Test
  void buildsAgainAfterTheBuilderWasKilled() {
    shell.attempt("DURING_BUILD='kill -KILL 0' setsid -w clone/runtest");
    assertThat(sandbox.read("clone/target/jruntest.jar")).isEqualTo("half\n");

    assertThat(shell.attempt("clone/runtest").status()).isZero();
    assertThat(sandbox.read("clone/target/jruntest.jar")).isEqualTo("whole\n");
  }

  @Test
  void buildsAgainOnlyWhenSourcesChange() {
    shell.attempt("clone/runtest; clone/runtest");
    assertThat(calls("build")).hasSize(1);

    shell.attempt("touch -t 201901010000 clone/target/jruntest.jar; clone/runtest");
    assertThat(calls("build")).hasSize(2);
  }

  @Test
  void failedBuildRunsNothing() {
    Sandbox.Result result = shell.attempt("DURING_BUILD='exit 1' clone/runtest");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("the build failed");
    assertThat(result.out()).isEmpty();
  }

  @Test
  void becomesTheJvmThroughLinks() {
    String out =
        shell.output(
            """
            ln -s usr/bin/dejagnu link
            ln -s link dejagnu-report-card
            echo "pid=$$"
            exec ./dejagnu-report-card 'a b' '*' ''
            """);

    assertThat(out)
        .matches("(?s)(pid=\\d+\n)\\1.*")
        .contains("-Djruntest.home=" + folder + "/usr/share/dejagnu\n")
        .endsWith("DejagnuMain\nreport-card\na b\n*\n\n");
  }

  @Test
  void preparedCopyNeedsNoOtherProgram() {
    shell.output("usr/bin/runtest");

    assertThat(shell.output("JAVA_HOME= PATH=$PWD/jdk/bin $PWD/usr/bin/runtest"))
        .contains("-XX:SharedArchiveFile=" + folder + "/.cache/jruntest/");
    assertThat(calls("dump")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"usr/share/dejagnu/java/jruntest.jar", "jdk/bin/java"})
  void upgradeRenewsTheCacheThoughItsFilesAreOld(String file) {
    shell.output("usr/bin/runtest; touch -t 202101010000 " + file + "; usr/bin/runtest");

    assertThat(calls("dump")).hasSize(2);
  }

  @Test
  void newerJavaGetsAnAheadOfTimeCache() {
    shell.output("VERSION=25 usr/bin/runtest");

    assertThat(shell.output("JAVA_HOME= PATH=$PWD/jdk/bin $PWD/usr/bin/runtest"))
        .contains("-XX:AOTCache=" + folder + "/.cache/jruntest/")
        .doesNotContain("SharedArchiveFile");
    assertThat(calls("create")).hasSize(1);
    assertThat(calls("dump")).isEmpty();
  }

  @Test
  void fallsBackOnTheClassDataArchive() {
    assertThat(shell.output("VERSION=25 NO_AOT=1 usr/bin/runtest"))
        .contains("-XX:SharedArchiveFile=")
        .doesNotContain("AOTCache");
  }

  @Test
  void givesUpOnAnArchiveAfterThreeStarts() {
    assertThat(
            shell.output(
                "export VERSION=25 NO_AOT=1 NO_DUMP=1; for i in 1 2 3 4; do usr/bin/runtest; done"))
        .contains("RuntestMain")
        .doesNotContain("AOTCache", "SharedArchiveFile");
    assertThat(calls("dump")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"NO_DUMP", "NO_LIBRARY"})
  void recoversFromAFailedFirstStart(String failure) {
    assertThat(shell.output(failure + "=1 usr/bin/runtest"))
        .contains("RuntestMain")
        .doesNotContain("jna.boot");
    assertThat(shell.output("usr/bin/runtest")).contains("SharedArchiveFile", "jna.boot");
  }

  @Test
  void anArchiveThatAMemoryLimitPreventsWaitsForAStartWithoutOne() {
    shell.output("ulimit -v 2000000; export NO_DUMP=1; usr/bin/runtest; usr/bin/runtest");
    assertThat(calls("dump")).hasSize(1);

    assertThat(shell.output("usr/bin/runtest")).contains("SharedArchiveFile");
  }

  @Test
  void cacheIsPrivateWhateverTheUmask() {
    assertThat(shell.output("umask 0; usr/bin/runtest >out; find .cache ! -type l -perm /077"))
        .isEmpty();
    assertThat(sandbox.read("out")).contains("SharedArchiveFile");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sleep 1; : >$so",
        "sleep 1; echo >>${so%/*}/classes.jsa",
        "rm $so",
        "chmod 777 ${so%/*}",
        "chmod 777 .cache/jruntest"
      })
  void damagedCacheIsMadeAgain(String damage) {
    String out =
        shell.output(
            "usr/bin/runtest >out; so=$(find .cache -name '*.so'); "
                + damage
                + "; usr/bin/runtest >out; cat $so; find .cache -type d -perm /077");

    assertThat(out).isEqualTo("code\n");
    assertThat(calls("dump")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource({
    "uname, Darwin, 'Linux is needed, but this is Darwin.'",
    "getconf, glibc 2.12, 'glibc 2.17 or later is needed, but this is glibc 2.12.'"
  })
  void anotherSystemGetsOneSentence(String program, String answer, String sentence) {
    sandbox.write("tools/" + program, "#!/bin/sh\necho " + answer);

    assertThat(shell.attempt("usr/bin/runtest"))
        .isEqualTo(new Sandbox.Result(2, "", "jruntest: " + sentence + "\n"));
  }

  @Test
  void aheadOfTimeCacheGivesWayToOptionsThatClash() {
    assertThat(shell.output("JRUNTEST_JAVA_OPTS=-Xshare:off VERSION=25 usr/bin/runtest"))
        .contains("RuntestMain")
        .doesNotContain("AOTCache");
  }

  @Test
  void ownRuntimeComesBeforeJavaHome() {
    sandbox.write("usr/share/dejagnu/runtime/bin/java", JAVA + "echo own runtime\n");

    assertThat(shell.output("usr/bin/runtest")).endsWith("RuntestMain\nown runtime\n");
  }

  @Test
  void cacheFollowsXdgCacheHome() {
    assertThat(shell.output("XDG_CACHE_HOME=$PWD/xdg usr/bin/runtest"))
        .contains("-XX:SharedArchiveFile=" + folder + "/xdg/jruntest/");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unset HOME", "HOME=$PWD/missing", "touch .cache"})
  void runsWithoutCache(String obstacle) {
    assertThat(shell.output(obstacle + "; usr/bin/runtest"))
        .contains("RuntestMain")
        .doesNotContain("SharedArchiveFile");
    assertThat(sandbox.path("missing")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          JAVA_HOME= PATH=$PWD/tools $PWD/usr/bin/runtest | Java 17 or later is needed. Install
          VERSION=1.8 usr/bin/runtest                     | is version 1.8. Install
          ulimit -v 300000; usr/bin/runtest               | of 600000 KB or more is needed
          VERSION=11 clone/runtest                        | is version 11. Install
          mv usr a:b; a:b/bin/runtest                     | does not allow a colon
          mv usr é; ENCODING=ANSI_X3.4-1968 é/bin/runtest | needs a UTF-8 locale
          """)
  void saysWhatIsWrong(String script, String message) {
    Sandbox.Result result = shell.attempt(script);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(result.out()).isEmpty();
  }
}
