package org.jruntest.report.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.jruntest.report.file.UserFile;
import org.jruntest.testing.Sums;

class ComparerPropertiesTest {
  /** Lines made of pieces of summaries and of other bytes, each byte as one character. */
  @Provide
  Arbitrary<String> summaries() {
    Arbitrary<String> starts =
        Arbitraries.of(
            "PASS: ",
            "FAIL: ",
            "XFAIL:",
            "UNRESOLVED: ",
            "ERROR: ",
            "Running ",
            "Running target ",
            "=== ",
            "# of ",
            "Schedule of variations:",
            " ");
    Arbitrary<String> pieces =
        Arbitraries.of(
            "t",
            "/",
            "testsuite/",
            ".exp ...",
            "tests ===",
            "Summary ===",
            "expected passes 99999999999",
            "\r",
            "\0",
            "\303",
            "\377");
    return starts
        .flatMap(start -> pieces.list().ofMaxSize(2).map(rest -> start + String.join("", rest)))
        .list()
        .ofMaxSize(40)
        .map(lines -> Sums.of("PASS: first", String.join("\n", lines)));
  }

  @Property(tries = 200, seed = "1")
  void changesAccountForEveryResult(
      @ForAll("summaries") String before, @ForAll("summaries") String after) throws IOException {
    assertThat(compare(before, before).variants()).allMatch(variant -> variant.changes().isEmpty());
    for (VariantChanges variant : compare(before, after).variants()) {
      int came = variant.count(ChangeKind.NEW_TEST) + variant.count(ChangeKind.NEW_FAILURE);
      int lost =
          variant.list(ChangeKind.LOST_PASS).stream()
              .filter(change -> change.after() == null)
              .mapToInt(Change::count)
              .sum();
      assertThat(variant.before().total() + came - lost - variant.count(ChangeKind.VANISHED))
          .isEqualTo(variant.after().total());
    }
  }

  private static Comparison compare(String before, String after) throws IOException {
    Path oldFile = Files.createTempFile("old", ".sum");
    Path newFile = Files.createTempFile("new", ".sum");
    try {
      Files.writeString(oldFile, before, StandardCharsets.ISO_8859_1);
      Files.writeString(newFile, after, StandardCharsets.ISO_8859_1);
      return Comparer.compare(new UserFile(oldFile.toString()), new UserFile(newFile.toString()));
    } finally {
      Files.delete(oldFile);
      Files.delete(newFile);
    }
  }
}
