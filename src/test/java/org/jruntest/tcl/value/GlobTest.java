package org.jruntest.tcl.value;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class GlobTest {
  /** A piece of a pattern, and the regular expression that means the same. */
  record Item(String glob, String regex) {}

  @Provide
  Arbitrary<List<Item>> patterns() {
    return Arbitraries.of(
            new Item("*", ".*"),
            new Item("?", "."),
            new Item("a", "a"),
            new Item("B", "B"),
            new Item("\\*", "\\*"),
            new Item("[a*]", "[a*]"),
            new Item("[c-a]", "[a-c]"))
        .list()
        .ofMaxSize(5);
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars("aAbB*\n").ofMaxLength(5);
  }

  @Property(tries = 4000, seed = "1")
  void agreesWithTheEquivalentRegularExpression(
      @ForAll("patterns") List<Item> items, @ForAll("texts") String text, @ForAll boolean nocase) {
    String glob = String.join("", items.stream().map(Item::glob).toList());
    String regex = String.join("", items.stream().map(Item::regex).toList());
    int flags = Pattern.DOTALL | (nocase ? Pattern.CASE_INSENSITIVE : 0);
    assertThat(Glob.matches(glob, text, nocase))
        .isEqualTo(Pattern.compile(regex, flags).matcher(text).matches());
  }

  @Example
  void manyStarsDoNotExplode() {
    assertThat(Glob.matches("*a".repeat(50) + "b", "a".repeat(5000))).isFalse();
  }

  @Example
  void unfinishedItemsMatchAsInTcl() {
    assertThat(Glob.matches("[ab", "a")).isTrue();
    assertThat(Glob.matches("[a-", "a")).isFalse();
    assertThat(Glob.matches("a\\", "a\\")).isFalse();
  }
}
