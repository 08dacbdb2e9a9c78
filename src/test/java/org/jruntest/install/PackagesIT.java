package org.jruntest.install;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installs what the build has packaged in each way, and uses it outside the checkout. */
@EnabledIfSystemProperty(
    named = "jruntest.version",
    matches = ".+",
    disabledReason = "Maven makes the packages")
class PackagesIT {
  private static final String EXAMPLE_PASSED = "# of expected passes\t\t6\n";

  @TempDir Path folder;
  private Sandbox sandbox;
  private Shell shell;

  @BeforeEach
  void copyTheExample() {
    String version = System.getProperty("jruntest.version");
    sandbox = new Sandbox(folder);
    sandbox.environment().put("ARCHIVE", "target/jruntest-" + version + ".tar.gz");
    sandbox.environment().put("DEB", "target/jruntest_" + version + "_all.deb");
    // Filling a cache takes seconds, so only the test of the cache has one.
    sandbox.environment().remove("HOME");
    shell = new Shell(sandbox);
    shell.output("cp -R \"$PROJECT/testsuite\" .");
  }

  private void unpack(String name) {
    shell.output(
        "mkdir '%1$s'; tar -xzf \"$PROJECT/$ARCHIVE\" --strip-components=1 -C '%1$s'"
            .formatted(name));
  }

  @Test
  void archiveHoldsOneFolderWithTheStatedLayout() {
    List<String> names = shell.output("tar -tzf \"$PROJECT/$ARCHIVE\"").lines().toList();
    String top = "jruntest-" + System.getProperty("jruntest.version") + "/";

    assertThat(names).allMatch(name -> name.startsWith(top));
    assertThat(names.stream().map(name -> name.substring(top.length())))
        .contains(
            "bin/runtest",
            "bin/dejagnu",
            "include/dejagnu.h",
            "share/dejagnu/lib/dg.exp",
            "share/dejagnu/config/default.exp",
            "share/dejagnu/baseboards/unix.exp",
            "share/dejagnu/testglue.c",
            "share/man/man1/runtest.1",
            "share/man/man1/dejagnu-expect.1",
            "share/bash-completion/completions/dejagnu");
  }

  @Test
  void archiveRunsFromAnyPath() {
    unpack("mes outils é");

    assertThat(shell.output("'mes outils é/bin/runtest' --tool calc")).contains(EXAMPLE_PASSED);
  }

  @Test
  void startsFromTheUsersCache() {
    unpack("copy");

    String out =
        shell.output(
            """
            export HOME=$PWD JRUNTEST_JAVA_OPTS=-Xlog:class+load:classes.txt
            copy/bin/runtest --tool calc
            JRUNTEST_JAVA_OPTS=-Xlog:class+load:parallel.txt copy/bin/runtest --tool calc -j2
            """);

    assertThat(out).contains(EXAMPLE_PASSED);
    assertThat(shell.output("grep -F 'cli.RuntestMain source' classes.txt"))
        .endsWith("shared objects file\n");
    assertThat(shell.output("grep -F 'ordered.Speculation source' parallel.txt"))
        .endsWith("shared objects file\n");
    assertThat(shell.output("find .cache -name log -exec cat {} +"))
        .as("the warm-up suite's output")
        .contains("# of expected passes")
        .doesNotContain("ERROR: ", "FAIL: ");
  }

  @ParameterizedTest
  @ValueSource(strings = {"export LC_ALL=C", "unset LC_ALL"})
  void toolsGetTheCallersEnvironment(String locale) {
    unpack("é");
    sandbox.write("env.tcl", "puts [exec env]; puts stderr [encoding system]");

    Sandbox.Result result =
        shell.attempt(
            locale
                + """

                export home=mine java=mine cache=mine
                env >before
                é/bin/dejagnu expect env.tcl
                """);

    assertThat(result.err()).isEqualTo("iso8859-1\n");
    assertThat(withoutShellsOwn(result.out()))
        .containsExactlyInAnyOrderElementsOf(withoutShellsOwn(sandbox.read("before")));
  }

  private static List<String> withoutShellsOwn(String environment) {
    return environment.lines().filter(entry -> !entry.matches("(_|SHLVL)=.*")).toList();
  }

  @Test
  void completionOffersOptions() {
    unpack("copy");
    sandbox.write(
        "complete.bash",
        """
        . copy/share/bash-completion/completions/runtest
        COMP_WORDS=(runtest --target_b) COMP_CWORD=1 COMP_LINE='runtest --target_b'
        compopt() { :; } # The real one works only in an interactive shell.
        _complete_runtest
        echo "${COMPREPLY[@]}"
        """);

    assertThat(shell.output("bash complete.bash")).isEqualTo("--target_board\n");
  }

  @Test
  @Tag("interop")
  void manFindsWellFormedPagesBesideTheCommands() {
    unpack("copy");

    assertThat(shell.output("PATH=$PWD/copy/bin:$PATH man --warnings runtest dejagnu"))
        .contains("--target_board=BOARDS", "dejagnu-expect(1)", "jruntest");
    assertThat(shell.output("copy/bin/dejagnu help -w compare"))
        .endsWith("/man/man1/dejagnu-compare.1\n");
  }

  @Test
  @Tag("interop")
  void readOnlyArchiveRunsForAnotherUser() {
    unpack("copy");

    String out =
        shell.output(
            """
            chmod -R a+rX .
            mkdir -m 777 work
            trap 'chmod -R u+w ../copy' EXIT
            chmod -R a-w copy
            cd work
            [ "$(id -u)" != 0 ] || set -- setpriv --reuid=54321 --regid=54321 --clear-groups
            TMPDIR=$PWD "$@" ../copy/bin/runtest --tool calc --srcdir ../testsuite
            """);

    assertThat(out).contains(EXAMPLE_PASSED);
    assertThat(sandbox.path("work").toFile().list()).containsOnly("calc.sum", "calc.log");
  }

  @Test
  @Tag("interop")
  void makeInstallsUpgradesAndUninstalls() {
    sandbox.write("stage dir/opt/bin/other", "");
    String make = "make -s -C \"$PROJECT\" -o $ARCHIVE DESTDIR=\"$PWD/stage dir\" PREFIX=/opt ";
    String installed = "stage dir/opt/share/dejagnu/";
    shell.output(make + "install");
    sandbox.write(installed + "java/lib/dropped.jar", "");
    sandbox.write(
        installed + "installed-files",
        sandbox.read(installed + "installed-files") + "share/dejagnu/java/lib/dropped.jar\n");

    shell.output(make + "install");
    assertThat(sandbox.path(installed + "java/lib/dropped.jar")).doesNotExist();
    assertThat(shell.output("'stage dir/opt/bin/runtest' --tool calc")).contains(EXAMPLE_PASSED);

    shell.output(make + "uninstall");
    assertThat(shell.output("find 'stage dir' ! -type d")).isEqualTo("stage dir/opt/bin/other\n");
  }

  @Test
  @Tag("interop")
  void makeInstallLeavesDejaGnuAlone() {
    sandbox.write("usr/share/dejagnu/runtest.exp", "");

    Sandbox.Result result =
        shell.attempt("make -C \"$PROJECT\" -o $ARCHIVE PREFIX=\"$PWD/usr\" install");

    assertThat(result.err()).contains("DejaGnu is installed in");
    assertThat(sandbox.path("usr/bin")).doesNotExist();
  }

  @Test
  @Tag("interop")
  void automakeChecksWithIt() {
    unpack("copy");
    sandbox.write(
        "Makefile.am",
        "AUTOMAKE_OPTIONS = foreign dejagnu\nRUNTESTFLAGS = --srcdir $(srcdir)/testsuite\n");
    sandbox.write(
        "configure.ac",
        """
        AC_INIT([calc], [1.0])
        AM_INIT_AUTOMAKE
        AC_CONFIG_FILES([Makefile])
        AC_OUTPUT
        """);
    assertThat(shell.attempt("autoreconf -i; ./configure").status()).isZero();

    assertThat(shell.output("make check RUNTEST=$PWD/copy/bin/runtest")).contains(EXAMPLE_PASSED);
  }

  @Test
  @Tag("interop")
  void debianPackageRunsUnderNamesOfItsOwn() {
    String files = shell.output("dpkg-deb -x \"$PROJECT/$DEB\" root; cd root; find . ! -type d");

    assertThat(files.lines()).allMatch(file -> file.matches(".*/j(runtest|dejagnu)\\b.*"));
    assertThat(shell.output("find -L root -type l")).as("dangling links").isEmpty();
    assertThat(shell.output("root/usr/bin/jruntest --tool calc")).contains(EXAMPLE_PASSED);
  }
}
