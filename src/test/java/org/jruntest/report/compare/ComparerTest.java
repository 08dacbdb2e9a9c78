package org.jruntest.report.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.jruntest.testing.Sums.script;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import org.jruntest.report.Outcome;
import org.jruntest.report.file.UserFile;
import org.jruntest.testing.Sandbox;
import org.jruntest.testing.Sums;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparerTest {
  @TempDir Path folder;

  private UserFile file(String name, String text) {
    return new UserFile(new Sandbox(folder).write(name, text).path(name).toString());
  }

  private Comparison compare(String before, String after) {
    return Comparer.compare(file("old.sum", before), file("new.sum", after));
  }

  private Comparison compareFolders() {
    return Comparer.compare(new UserFile(folder + "/old"), new UserFile(folder + "/new"));
  }

  private static List<String> changes(Comparison comparison) {
    return comparison.variants().stream()
        .flatMap(variant -> variant.changes().values().stream())
        .flatMap(List::stream)
        .map(
            change ->
                change.kind()
                    + " "
                    + change.transition()
                    + " "
                    + change.name()
                    + " x"
                    + change.count())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "PASS, FAIL, REGRESSION", "PASS, UNRESOLVED, REGRESSION", "PASS, XFAIL, REGRESSION",
        "XFAIL, FAIL, REGRESSION",
    "UNSUPPORTED, FAIL, REGRESSION", "FAIL, PASS, FIX", "KFAIL, KPASS, FIX",
        "FAIL, UNRESOLVED, OTHER",
    "FAIL, XFAIL, OTHER", "FAIL, UNTESTED, OTHER", "PASS, UNSUPPORTED, LOST_PASS",
        "UNTESTED, PASS, OTHER"
  })
  void judgesAChangeOfOutcome(Outcome before, Outcome after, ChangeKind kind) {
    assertThat(ChangeKind.between(before, after)).isEqualTo(kind);
  }

  @Test
  void findsWhatCameAndWent() {
    Comparison comparison =
        compare(
            Sums.of("PASS: same", "FAIL: gone", "ERROR: old"),
            Sums.of("PASS: same", "FAIL: bad", "XFAIL: known", "ERROR: new"));
    assertThat(changes(comparison))
        .containsExactlyInAnyOrder(
            "VANISHED FAIL gone x1",
            "ERROR_GONE ERROR old x1",
            "NEW_FAILURE FAIL bad x1",
            "NEW_TEST XFAIL known x1",
            "NEW_ERROR ERROR new x1");
    assertThat(comparison.verdict()).isEqualTo(Comparison.Verdict.REGRESSED);
  }

  @Test
  void countsDuplicateNamesInAnyOrder() {
    String before = Sums.of("PASS: t", "FAIL: t", "PASS: t");
    assertThat(changes(compare(before, Sums.of("FAIL: t", "PASS: t", "PASS: t")))).isEmpty();
    assertThat(changes(compare(before, Sums.of("FAIL: t", "FAIL: t", "FAIL: t"))))
        .containsExactly("REGRESSION PASS -> FAIL t x2");
    assertThat(changes(compare(before, Sums.of("UNRESOLVED: t"))))
        .containsExactly("LOST_PASS PASS t x2", "OTHER FAIL -> UNRESOLVED t x1");
  }

  @Test
  void aFixInOneScriptDoesNotHideARegressionInAnother() {
    assertThat(
            changes(
                compare(
                    Sums.of("PASS: t", script("b"), "FAIL: t"),
                    Sums.of("FAIL: t", script("b"), "PASS: t"))))
        .containsExactly("REGRESSION PASS -> FAIL t x1", "FIX FAIL -> PASS t x1");
  }

  @Test
  void aFailureInOneScriptDoesNotExcuseItsNamesakeInAnother() {
    assertThat(
            changes(
                compare(Sums.of("FAIL: t", "PASS: u"), Sums.of("PASS: u", script("b"), "FAIL: t"))))
        .containsExactly("NEW_FAILURE FAIL t x1", "VANISHED FAIL t x1");
  }

  @Test
  void followsAScriptToAnotherFolder() {
    String before = Sums.of("FAIL: t", "PASS: u");
    assertThat(changes(compare(before, before.replace("cc.dg", "cc.moved")))).isEmpty();
  }

  @Test
  void aRemarkDoesNotMakeAnotherTest() {
    assertThat(
            changes(
                compare(
                    Sums.of("PASS: t", "FAIL: u (eof)", "FAIL: v (test for errors)"),
                    Sums.of(
                        "FAIL: t (timeout)",
                        "FAIL: u (timeout) (PRMS: 1)",
                        "FAIL: v (test for warnings)"))))
        .containsExactly(
            "REGRESSION PASS -> FAIL t (timeout) x1",
            "NEW_FAILURE FAIL v (test for warnings) x1",
            "VANISHED FAIL v (test for errors) x1");
  }

  @Test
  void aLostPassIsWorseAndKeepsItsPlaceInTheJson() throws IOException {
    Comparison comparison = compare(Sums.of("PASS: t", "PASS: u"), Sums.of("UNTESTED: t"));
    assertThat(comparison.conclusion()).isEqualTo("The new run is worse. Lost passes: 2.");
    assertThat(comparison.allowingLostPasses().verdict())
        .isEqualTo(Comparison.Verdict.NO_REGRESSIONS);
    StringWriter json = new StringWriter();
    ComparisonJson.print(comparison, json);
    assertThat(json.toString().replaceAll("\\s", ""))
        .contains(
            "\"lostPasses\":2",
            "\"otherChanges\":1",
            "\"vanishedTests\":1",
            "\"vanishedTests\":[{\"name\":\"u\"");
  }

  @Test
  void ignoresWhereTheSuiteWas() {
    String before = Sums.of("FAIL: /src/testsuite/x.c", "ERROR: in /src/testsuite/cc.dg/a.exp");
    assertThat(changes(compare(before, before.replace("/src/", "../other/")))).isEmpty();
  }

  @Test
  void keepsVariantsApart() {
    String second = "Running target unix/-m32";
    Comparison swapped =
        compare(Sums.of("PASS: t", second, "FAIL: t"), Sums.of("FAIL: t", second, "PASS: t"));
    assertThat(swapped.variants())
        .map(variant -> variant.count(ChangeKind.REGRESSION))
        .containsExactly(1, 0);
    assertThat(compare(Sums.of("PASS: t", second, "PASS: t"), Sums.of("PASS: t")).verdict())
        .isEqualTo(Comparison.Verdict.REGRESSED);
  }

  @Test
  void pairsTheOnlyVariantsWhateverTheirNames() {
    Comparison comparison =
        compare(
            Sums.of("FAIL: t", "PASS: u"),
            Sums.of("PASS: t", "PASS: u").replace("unix", "unix/-O2"));
    assertThat(comparison.variants())
        .map(VariantChanges::title)
        .containsExactly("cc, unix/-O2 (was unix)");
    assertThat(comparison.conclusion()).isEqualTo("No regressions. Fixes: 1.");
  }

  @Test
  void anIncompleteNewRunIsNoSuccess() {
    String whole = Sums.of("PASS: t");
    assertThat(compare(whole, Sums.cutOff("PASS: t")).verdict())
        .isEqualTo(Comparison.Verdict.INCOMPLETE);
    assertThatThrownBy(() -> compare(whole, "")).hasMessageEndingWith("new.sum is empty");
    assertThatThrownBy(() -> compare(whole, Sums.of()))
        .hasMessageEndingWith("new.sum holds no results");
    assertThat(compare(Sums.cutOff("PASS: t"), whole).oldDefects()).hasSize(1);
  }

  @Test
  void searchesFoldersAndMatchesByTool() {
    String linker = Sums.of("PASS: t").replace("=== cc", "=== ld");
    file("old/cc.sum", Sums.of("PASS: t"));
    file("old/ld.sum", linker);
    file("new/deep/renamed.sum", Sums.of("PASS: t"));
    file("new/sha256.sum", "0123  README\n");
    assertThat(compareFolders().verdict()).isEqualTo(Comparison.Verdict.REGRESSED);
    file("new/ld.sum", linker);
    file("new/ld.sum.gz", linker);
    assertThat(compareFolders().conclusion()).isEqualTo("No regressions.");
    file("new/as.sum", "");
    assertThat(compareFolders().verdict()).isEqualTo(Comparison.Verdict.INCOMPLETE);
  }

  @Test
  void namesStayTextInMarkdown() {
    Comparison comparison =
        compare(
            Sums.of("PASS: t"),
            Sums.of("PASS: t", "FAIL: `a`` <b> @c", "FAIL: x\r# y\033[2J", "FAIL: z"));
    StringWriter text = new StringWriter();
    ComparisonLayout.markdown(new PrintWriter(text)).print(comparison, 2);
    assertThat(text.toString())
        .isEqualTo(
            """
            ## `cc, unix`

            Results: 1 before, 4 now.

            ### New tests that fail (3)

            - FAIL: ``` `a`` <b> @c ``` (in `cc.dg/a.exp`)
            - FAIL: `x\\x0d# y\\x1b[2J` (in `cc.dg/a.exp`)
            - and 1 more

            The new run is worse. New tests that fail: 3.
            """);
  }

  @Test
  void anErrorIsTheSameWhateverProcessItsTemporaryFileIsNamedAfter() {
    assertThat(
            changes(
                compare(
                    Sums.of("PASS: t", "ERROR: pr100.c: no probe2419.c"),
                    Sums.of(
                        "PASS: t",
                        "ERROR: pr200.c: no probe777.c",
                        "ERROR: pr100.c: no probe25728.c"))))
        .containsExactly("NEW_ERROR ERROR pr200.c: no probe777.c x1");
  }
}
