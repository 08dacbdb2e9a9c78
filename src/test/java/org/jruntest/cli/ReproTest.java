package org.jruntest.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReproTest {
  @TempDir Path folder;

  private InProcessRuntest run(String script, String... options) {
    InProcessRuntest runtest = new InProcessRuntest(folder).write("testsuite/t.a/a.exp", script);
    runtest.run(options);
    return runtest;
  }

  private static Sandbox.Result dejagnu(String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        DejagnuCommand.execute(List.of(arguments), new PrintWriter(out), new PrintWriter(err));
    return new Sandbox.Result(status, out.toString(), err.toString());
  }

  private Sandbox.Result repro(String... arguments) {
    return dejagnu(
        Stream.concat(Stream.of("repro", folder + "/t.sum"), Stream.of(arguments))
            .toArray(String[]::new));
  }

  /** What the test's script prints when it is run from another folder. */
  private String replay(String... arguments) throws Exception {
    Sandbox.Result made = repro(arguments);
    assertThat(made.err()).isEmpty();
    Path elsewhere = Files.createDirectories(folder.resolve("elsewhere"));
    Files.writeString(elsewhere.resolve("script"), made.out());
    Process shell =
        new ProcessBuilder("sh", "script")
            .directory(elsewhere.toFile())
            .redirectErrorStream(true)
            .start();
    shell.getOutputStream().close();
    String printed = new String(shell.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    shell.waitFor();
    return printed;
  }

  @Test
  void repeatsOneTestInItsDirectoryAndEnvironment() throws Exception {
    run(
        """
        remote_exec host {echo earlier}; pass first
        file mkdir {sub dir}; cd {sub dir}; setenv LEVEL "it's\\nhigh"; setenv MY_TOKEN hush
        exec sh -c {echo "${PWD##*/} $LEVEL"}
        unsetenv LEVEL; cd ..
        exec tr a-z A-Z << "${tool}x\\n" | sort
        exec sh -c {echo "<$LEVEL>"}
        fail second
        """,
        "SPEED=3");

    assertThat(replay("second")).isEqualTo("sub dir it's\nhigh\nTX\n<>\n");
    assertThat(repro("second").out()).contains("'SPEED=3'", "'t.a/a.exp'").doesNotContain("hush");
  }

  @Test
  void textStaysText() throws Exception {
    run(
        """
        exec printf {%s,} {$(touch a)} {`touch b`} "'; touch c\\n" "\\033\\\\n" {} *
        send_log "spawn touch d\\n"
        catch {exec eval touch e}
        fail "x\\r\\$(touch f)\\ntouch g"
        """);

    assertThat(replay("touch f")).startsWith("$(touch a),`touch b`,'; touch c\n,\033\\n,,*,");
    assertThat(repro("touch f").out()).doesNotContain("\033", "\r");
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.map(file -> file.getFileName().toString()))
          .noneMatch(name -> name.matches("[a-g]"));
    }
  }

  @Test
  void makesTheFilesThatTheTestNeeds() throws Exception {
    run(
        """
        remote_exec host {echo made} "" "" input; pass built
        remote_exec host {echo other} "" "" unused; pass other
        remote_exec host {tr a-z A-Z} "" input; fail used
        file delete input
        """);

    assertThat(replay("used")).isEqualTo("made\nMADE\n");
  }

  @Test
  void sendsAgainWhatAProgramWasSentButNoPassword() throws Exception {
    run(
        """
        spawn -noecho sh -c {while read -r line; do echo "got $line"; printf "$line: "; done}
        send "one\\r"; expect "one: "; fail first
        send "Password\\r"; expect "Password: "
        send "hush\\r"; expect "hush: "; fail second
        close; wait
        exec true; fail third
        """);

    assertThat(replay("first")).isEqualTo("got one\none: ");
    assertThat(replay("second"))
        .isEqualTo("got one\none: got Password\nPassword: got ********\n********: ");
    assertThat(replay("third")).isEmpty();
  }

  @Test
  void anAmbiguousNameListsTheCandidates() throws Exception {
    run(
        "exec echo 1; fail same; exec echo 2; fail same; exec echo 3; fail {slow (timeout)}; pass slower");

    Sandbox.Result both = repro("same");

    assertThat(both.status()).isEqualTo(2);
    assertThat(both.out()).isEmpty();
    assertThat(both.err()).contains("1. FAIL: same  [t.a/a.exp, unix]", "2. FAIL: same");
    assertThat(replay("same", "--pick=2")).isEqualTo("2\n");
    assertThat(replay("slow")).isEqualTo("3\n");
    assertThat(repro("same", "--pick=3").status()).isEqualTo(2);
    assertThat(repro("absent").err()).contains("has no test named 'absent'");
  }

  @Test
  void takesTheAttemptThatCounted() throws Exception {
    run("exec echo >> tries; exec echo [file size tries]; fail again", "--retries=2");

    assertThat(replay("again")).isEqualTo("3\n");
  }

  @Test
  void readsALogWithoutNotes() throws Exception {
    Files.writeString(folder.resolve("site.exp"), "set ::jruntest::repro-notes none");
    InProcessRuntest runtest =
        run(
            """
            remote_exec host {echo made} "" "" input; pass first
            remote_exec host {sh -c {echo "two  words"}}; remote_exec host cat "" input; fail second
            spawn echo talk; expect eof; wait; pass third
            file delete input
            """);

    assertThat(runtest.read("t.log")).doesNotContain("repro/");
    assertThat(replay("second")).isEqualTo("made\ntwo  words\nmade\n");
    assertThat(replay("third")).isEqualTo("talk\n");
    assertThat(repro("second").out()).contains("'runtest' '--tool=t' '--srcdir=", "has no notes");
  }

  @Test
  void aWorkerNamesTheRunsDirectory() throws Exception {
    Files.writeString(folder.resolve("site.exp"), "set ::jruntest::independent scripts");
    new InProcessRuntest(folder).write("testsuite/t.b/b.exp", "after 500; exec pwd; fail b");
    run("after 500; exec pwd; fail a", "-j2");

    assertThat(replay("FAIL: a") + replay("FAIL: b"))
        .isEqualTo((folder.toRealPath() + "\n").repeat(2));
  }

  @Test
  void thePageHasTheSameScriptAndOtherReportsLackTheNotes() throws Exception {
    InProcessRuntest runtest =
        run("exec echo </dev/null {a</script>}; fail one; fail two", "--junit=j.xml");

    dejagnu("report", folder + "/t.sum", "-o", folder + "/page.html");

    Matcher packed = Pattern.compile("H4sI[\\w+/=]+").matcher(runtest.read("page.html"));
    assertThat(packed.find()).isTrue();
    String json =
        new String(
            new GZIPInputStream(
                    new ByteArrayInputStream(Base64.getDecoder().decode(packed.group())))
                .readAllBytes(),
            StandardCharsets.UTF_8);
    assertThat(json)
        .contains(new String(JsonStringEncoder.getInstance().quoteAsString(repro("one").out())))
        .doesNotContain("repro/1");
    assertThat(runtest.read("page.html")).doesNotContain("a</script>");
    assertThat(runtest.read("j.xml")).doesNotContain("repro/1");
  }
}
