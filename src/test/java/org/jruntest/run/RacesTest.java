package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jruntest.cli.InProcessRuntest;
import org.jruntest.testing.Sandbox;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RacesTest {
  /** Output from a file comes in one piece, however busy the machine is. */
  private static final String LIBRARY =
      """
      proc feed {text} {
        global spawn_id
        set file [file tempfile name]
        fconfigure $file -translation binary
        puts -nonewline $file $text
        seek $file 0
        file delete $name
        spawn -noecho -open $file
      }
      proc ask {cases} {
        append cases {
          -re {oops} {fail oops}
        }
        uplevel 1 [list expect $cases]
      }
      proc check {name pattern} {
        ask "\\n -re {(?:$pattern)!} {pass $name}"
      }
      proc around {body} { uplevel 1 $body }
      proc own_patterns {name} {
        expect -re {a b} {pass $name} -re a {fail $name}
      }
      """;

  private static final String RACY = "expect {\n -re {a b} {pass one}\n -re {a} {fail one}\n}";

  @TempDir Path folder;

  private InProcessRuntest suite() {
    return new InProcessRuntest(folder).write("testsuite/lib/t.exp", LIBRARY);
  }

  private static List<String> racesIn(String text) {
    return text.lines()
        .filter(line -> line.startsWith("RACE: "))
        .map(line -> line.replaceFirst("RACE: \\S*testsuite/", ""))
        .toList();
  }

  private List<String> races(String script, String... options) {
    InProcessRuntest runtest = suite().write("testsuite/t.a/a.exp", script);
    String[] all =
        Stream.concat(Stream.of("--find-races"), Stream.of(options)).toArray(String[]::new);
    Sandbox.Result run = runtest.run(all);
    assertThat(run.err()).doesNotContain("ERROR");
    return racesIn(run.out());
  }

  @Test
  void namesBothPatternsAndThePrefixOnlyWhenAsked() {
    InProcessRuntest runtest = suite().write("testsuite/t.a/a.exp", "feed \"\\ta b\"\n" + RACY);

    Sandbox.Result run = runtest.run("--find-races");

    assertThat(racesIn(run.out()))
        .containsExactly("t.a/a.exp:2: \"a b\" won, but \"a\" wins on \"\\ta\"");
    assertThat(racesIn(runtest.read("t.log"))).isEqualTo(racesIn(run.out()));
    assertThat(run.status()).isZero();
    assertThat(runtest.results()).containsExactly("PASS: one");
    assertThat(runtest.read("t.sum")).doesNotContain("RACE");
    assertThat(runtest.run().out()).doesNotContain("RACE");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '\'',
      textBlock =
          """
          feed {a b}; expect {a b} {pass x} a* {fail x} | "a*" wins on "a"
          feed {> x}; expect -re {> $} {pass x} eof {fail x} | eof won, but "> $" wins on "> "
          feed {foo bar}; expect -re {foo$} {fail x} -re fo {pass x} | "foo$" wins on "foo"
          feed {ab.}; expect -re {ab\\.} {pass x} -re {a(?=b)} {fail x} | wins on "ab"
          feed {a;b;!}; expect -re {a;b;!} {pass x} -re {;} exp_continue | ";" wins on "a;"
          feed {n=12.}; expect -re {n=(\\d+)} {pass $expect_out(1,string)} | uses expect_out(1,string)
          feed {n=12.}; expect -re {n=\\d+}; pass $expect_out(buffer) | uses expect_out(buffer)
          feed {a--b}; expect -re {a-+}; expect -re {^b} {pass x} | keeps "^b" from matching
          feed {a!.b}; expect -re {a[!.]*}; expect b {pass x} ! {fail x} | lets "!" win over "b"
          """)
  void findsWhatOtherPiecesWouldChange(String script, String finding) {
    assertThat(races(script)).singleElement().asString().contains(finding);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "feed {ok.}; expect -re {ok\\.} {pass x} -re {[a-z]*\\.} {fail x}",
        "feed {a b}; expect {a b} {pass x} a {verbose why; pass x}",
        "feed {n=12.}; expect -re {n=(\\d+)} {pass x}",
        "feed {n=12.}; expect -re {n=(\\d+)} {verbose $expect_out(1,string); pass x}",
        "feed {k=12.}; expect -re {(\\w)=\\d+} {pass $expect_out(1,string)}",
        "feed {n=12.x}; expect -re {n=\\d+}; expect -re {x}; pass $expect_out(0,string)",
        "feed {a;b;!}; expect -re {!} {pass x} -re {;} exp_continue",
        "feed {abc}; expect -re .+ {append all $expect_out(buffer); exp_continue} eof {pass $all}",
        "feed {a;b;!}; while 1 {expect -re {!} break -re {;} {}}",
        "feed {a b}; expect -notransfer b; expect {a b} {pass x} a {fail x}",
      })
  void isSilentWhereTheOutcomeWouldBeTheSame(String script) {
    assertThat(races(script, "--xml")).isEmpty();
  }

  @Test
  void aWatchedElementLooksAsUsual() {
    InProcessRuntest runtest =
        suite()
            .write(
                "testsuite/t.a/a.exp",
                "feed 12; expect -re {\\d+}; pass <[trace info variable expect_out(0,string)]>$expect_out(0,string)");

    runtest.run("--find-races");

    assertThat(runtest.results()).containsExactly("PASS: <>12");
  }

  @Test
  void aMissIsLaidToTheCallerWhosePatternsDidNotMatch() {
    String script =
        "proc prompt {more} {expect -ex $more {pass x} -re {> $} {fail x}}\nfeed {> a}\nprompt {b c}";

    assertThat(races(script)).singleElement().asString().startsWith("t.a/a.exp:3: eof won");
  }

  @Test
  void thePlaceIsWhereThePatternsAreWritten() {
    String script =
        """
        proc local {} {
          feed \\
            {oops a!}
          check one a
          around {
            feed {oops a}
            ask {
              -re {oops a} {pass two}
            }
          }
        }
        local
        feed {a b}; own_patterns three
        """;

    assertThat(races(script))
        .map(line -> line.substring(0, line.indexOf(": ")))
        .containsExactly("t.a/a.exp:4", "t.a/a.exp:7", "lib/t.exp:21");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "set ::jruntest::independent scripts"})
  void eachPlaceIsNamedOnceAmongWorkers(String site) {
    InProcessRuntest runtest = suite().write("site.exp", site);
    for (String name : List.of("a", "b", "c", "d")) {
      runtest.write(
          "testsuite/t." + name + "/x.exp",
          "after 200; feed {a b}; own_patterns x\nforeach i {1 2} {feed {a b}\n" + RACY + "}");
    }

    assertThat(racesIn(runtest.run("--find-races", "-j3").out()))
        .map(line -> line.substring(0, line.indexOf(": ")))
        .containsExactly(
            "lib/t.exp:21", "t.a/x.exp:3", "t.b/x.exp:3", "t.c/x.exp:3", "t.d/x.exp:3");
  }

  @Test
  void eachPlaceIsNamedOnceAmongRepeatsAndRetries() {
    assertThat(races("feed {a b}\n" + RACY + "\nfail two", "--repeat=2", "--retries=1")).hasSize(1);
  }
}
