package org.jruntest.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.jruntest.report.Outcome;
import org.jruntest.report.baseline.Baseline;
import org.jruntest.report.file.FileException;
import org.jruntest.report.file.UserFile;
import org.jruntest.report.summary.Place;
import org.jruntest.report.summary.Summary;
import org.jruntest.report.summary.SummaryListener;
import org.jruntest.report.summary.SummaryReader;
import org.jruntest.run.startup.Variants;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/**
 * Feeds our parsers random text made of their own tokens. Each must give a result or its proper
 * error. The name keeps this out of the build; {@code docs/limits.md} has the command that runs it.
 */
class ParserFuzz {
  private Interp interp;
  private Path file;

  @BeforeProperty
  void open() throws IOException {
    interp = Tcl.newInterp();
    file = Files.createTempFile("fuzz", ".txt");
  }

  @AfterProperty
  void close() throws IOException {
    interp.close();
    Files.delete(file);
  }

  /** Texts of the tokens, which spaces separate; an underscore stands for a space. */
  private static Arbitrary<String> textOf(String tokens, int most) {
    return Arbitraries.of(tokens.split(" "))
        .list()
        .ofMaxSize(most)
        .map(chosen -> String.join("", chosen).replace('_', ' '))
        .withoutEdgeCases();
  }

  private void attempt(Object... command) {
    try {
      assertThat(interp.eval(Value.list(command)).toString()).isNotNull();
    } catch (TclException e) {
      assertThat(e.returnOptions().get("-code")).isNotNull();
    }
  }

  /** None of these commands loops or reaches outside the interpreter. */
  @Provide
  Arbitrary<String> scripts() {
    return textOf(
        "_ _ _ \n ; # { } { } [ ] [ ] \" \" $ $a ${ $a( ( ) :: {*} \\ \\\n \\u \\x \\U \\0 a b 0 1 -1 end end- \0 \ud83d \u00e9 "
            + "set_ list_ if_ else_ switch_ subst_ eval_ catch_ return_ lindex_ lset_ foreach_ try_ on_ incr_ upvar_ "
            + "apply_ dict_ append_ unset_ break expr_",
        14);
  }

  @Property
  void script(@ForAll("scripts") String text) {
    attempt("apply", Value.list("", text));
    attempt("apply", Value.list("text", "set a 1; eval $text"), text);
    attempt("apply", Value.list("text", "subst $text"), text);
    attempt("info", "complete", text);
    attempt("llength", text);
    assertThat(Value.of(Value.list(text, text).toString()).asList().toStrings())
        .containsExactly(text, text);
  }

  @Provide
  Arbitrary<String> expressions() {
    return textOf(
        "_ ( ) ( ) + - * / % ** << >> < <= == != & | ^ && || ! ~ ? : , eq ne in ni 0 1 2 -1 08 0x 0b 0o . e 1e308 "
            + "9223372036854775807 9223372036854775808 Inf NaN true $a $ [ ] [list] { } \" \\ \u00e9 "
            + "abs( int( wide( entier( round( max( pow( isqrt( fmod( double( bool( srand(",
        10);
  }

  @Property
  void expression(@ForAll("expressions") String text) {
    attempt("apply", Value.list("a text", "expr $text"), "3", text);
  }

  @Provide
  Arbitrary<String> patterns() {
    return textOf(
        "a b a . ( ) ( ) (?: (?= (?! (?i) (?x) (?b) (?e) (?n) (?q) ***= ***: [ ] [^ [: :] [. .] [= =] alpha - | * + ? "
            + "{ } {2} {0} {1,3} , ^ $ \\ \\1 \\2 \\( \\) \\{ \\m \\y \\Z \\w \\D \\x \\u \\c 0 # _ \n \u00e9 \ud83d",
        10);
  }

  @Provide
  Arbitrary<String> subjects() {
    return textOf("a a b _ \n \u00e9 0", 8);
  }

  @Property
  void pattern(@ForAll("patterns") String pattern, @ForAll("subjects") String text) {
    attempt("regexp", "-all", "-inline", "-indices", "--", pattern, text);
    attempt("regsub", "-all", "-nocase", "--", pattern, text, pattern);
    attempt("string", "match", pattern, text);
  }

  @Provide
  Arbitrary<String> formats() {
    return textOf(
        "% % % $ 1 2 0 * . - + # _ l ll h d u x o b c s f e g n i [ ] ^ a A B H S W q @ X \u00e9",
        7);
  }

  @Property
  void format(@ForAll("formats") String format, @ForAll("subjects") String text) {
    // A width of many digits is legal, and only slow.
    Assume.that(!format.matches("(?s).*\\d{5}.*"));
    attempt("format", format, text, -1, 2.5);
    attempt("scan", text, format);
    attempt("binary", "format", format, text, 1);
    attempt("binary", "scan", text, format, "first", "second");
  }

  @Provide
  Arbitrary<String> boards() {
    return textOf("unix { } { } , , / -m32 _ \\ \"", 12);
  }

  @Property
  void boardVariants(@ForAll("boards") String board) {
    try {
      assertThat(Variants.expand(List.of(board)))
          .isNotEmpty()
          .allSatisfy(variant -> assertThat(variant).doesNotContain("{", "}"));
    } catch (TclException e) {
      assertThat(e).hasMessageContaining("brace");
    }
  }

  @Provide
  Arbitrary<String> baselines() {
    return textOf(
        "\n \n \r _ _ \t # | , : FAIL: FAIL:_ XPASS:_ ERROR: NONE: flaky expire= 20260101 99999999 @include_ @remove_ "
            + "Running_target_ a ( ) (PRMS_1) \0 \302\240 \377",
        12);
  }

  @Property
  void baseline(@ForAll("baselines") String text) throws IOException {
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    try {
      Baseline baseline = Baseline.read(new UserFile(file.toString()), "t", "", LocalDate.EPOCH);
      assertThat(baseline.lists(new Place("t", "unix", ""), Outcome.FAIL, "never listed"))
          .isFalse();
    } catch (FileException e) {
      assertThat(e.getMessage()).containsAnyOf("baseline", "cannot read");
    }
  }

  @Provide
  Arbitrary<String> summaries() {
    return textOf(
        "\n \n \n \r \t _ PASS: FAIL: ERROR: WARNING: XPASS Running_ Running_target_ .exp _... ... / testsuite/ t t. ===_ _=== "
            + "tests Summary _for_ #_of_ expected_passes 1 99999999999 Schedule_of_variations: "
            + "\0 \377 \376 \357\273\277 \037\213 \3757zXZ\0 \303",
        20);
  }

  @Property
  void summary(@ForAll("summaries") String text) throws IOException {
    Files.writeString(file, text, StandardCharsets.ISO_8859_1);
    SummaryListener listener =
        new SummaryListener() {
          @Override
          public void script(Place place) {
            assertThat(place.script()).endsWith(place.scriptInSuite());
          }
        };
    try {
      Summary summary = SummaryReader.read(new UserFile(file.toString()), listener);
      assertThat(summary.isComplete() && summary.counted().total() == 0).isFalse();
    } catch (FileException e) {
      assertThat(e).hasMessageContaining(file.toString());
    }
  }
}
