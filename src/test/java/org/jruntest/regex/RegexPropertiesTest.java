package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RegexPropertiesTest {
  private static final String LETTERS = "abé";
  private static final String ALPHABET = LETTERS + "\n";

  /** Enough text to make an automaton build its tables. */
  private static final String PADDING = "\n".repeat(2100);

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.strings().withChars(ALPHABET + "aab").ofMaxLength(8);
  }

  @Provide
  Arbitrary<String> noise() {
    return Arbitraries.strings().withChars("ab()[]{}|*+?.^$\\-,:=!#12 x").ofMaxLength(9);
  }

  @Provide
  Arbitrary<Model> models() {
    return Arbitraries.randomValue(random -> model(random, 4));
  }

  private static Model model(Random random, int depth) {
    return switch (depth == 0 ? 0 : random.nextInt(12)) {
      case 0, 1 -> leaf(random);
      case 2, 3 -> model(random, depth - 1).or(model(random, depth - 1));
      case 4, 5 -> model(random, depth - 1).repeated(random.nextInt(3), -1);
      case 6 -> model(random, depth - 1).repeated(random.nextInt(2), 1 + random.nextInt(3));
      case 7 -> model(random, depth - 1).lookahead(random.nextBoolean());
      default -> model(random, depth - 1).then(model(random, depth - 1));
    };
  }

  private static Model leaf(Random random) {
    return switch (random.nextInt(12)) {
      case 0 -> Model.constraint("^", (text, at) -> at == 0);
      case 1 -> Model.constraint("$", (text, at) -> at == text.length());
      case 2 -> Model.constraint("\\y", (text, at) -> isWord(text, at - 1) != isWord(text, at));
      case 3 -> Model.oneOf(".", ALPHABET);
      case 4 -> Model.oneOf("[^a]", "bé\n");
      case 5 -> Model.oneOf("\\w", LETTERS);
      case 6, 7 -> Model.oneOf("b", "b");
      default -> Model.oneOf("a", "a");
    };
  }

  private static boolean isWord(String text, int index) {
    return index >= 0 && index < text.length() && text.charAt(index) != '\n';
  }

  private static List<Integer> extent(Match match) {
    return match == null ? List.of() : List.of(match.start(), match.end());
  }

  private static List<Integer> groups(Match match, int origin) {
    List<Integer> positions = new ArrayList<>();
    for (int group = 0; match != null && group <= match.groupCount(); group++) {
      boolean set = match.start(group) >= 0;
      positions.add(set ? match.start(group) - origin : -1);
      positions.add(set ? match.end(group) - origin : -1);
    }
    return positions;
  }

  @Property(tries = 3000, seed = "1")
  void findsTheFirstAndLongestMatch(@ForAll("models") Model model, @ForAll("texts") String text) {
    Regex regex = Regex.compile(model.pattern());
    List<Integer> expected = model.find(text, false);
    assertThat(extent(regex.find(text))).isEqualTo(expected);
    assertThat(regex.occursIn(text)).isEqualTo(!expected.isEmpty());
  }

  @Property(tries = 3000, seed = "2")
  void findsTheShortestMatchIfAsked(@ForAll("models") Model model, @ForAll("texts") String text) {
    Regex regex = Regex.compile("(?:" + model.pattern() + "){1,1}?");
    assertThat(extent(regex.find(text))).isEqualTo(model.find(text, true));
  }

  @Property(tries = 2000, seed = "3")
  void theFirstGroupTakesAllThatItCan(
      @ForAll("models") Model left, @ForAll("models") Model right, @ForAll("texts") String text) {
    Match match = Regex.compile("(" + left.pattern() + ")" + right.pattern()).find(text);
    assertThat(extent(match)).isEqualTo(left.then(right).find(text, false));
    if (match != null) {
      Optional<Integer> longest =
          left.ends().apply(text, match.start()).descendingSet().stream()
              .filter(cut -> right.ends().apply(text, cut).contains(match.end()))
              .findFirst();
      assertThat(longest).contains(match.end(1));
    }
  }

  @Property(tries = 300, seed = "4")
  void tablesChangeNoResult(@ForAll("models") Model model, @ForAll("texts") String text) {
    Regex regex = Regex.compile(model.pattern());
    List<Integer> first = groups(regex.find(text), 0);
    for (int i = 0; i < 300; i++) {
      groups(regex.find(text + "a"), 0);
    }
    assertThat(groups(regex.find(text), 0)).isEqualTo(first);
  }

  @Property(tries = 1000, seed = "5")
  void textBeforeTheOffsetIsInvisible(
      @ForAll("models") Model model, @ForAll("texts") String before, @ForAll("texts") String text) {
    Regex regex = Regex.compile(model.pattern());
    assertThat(groups(regex.find(before + text, before.length(), false), before.length()))
        .isEqualTo(groups(regex.find(text), 0));
  }

  @Property(tries = 400, seed = "6")
  void aGrowingSearchAgreesWithAFreshOne(
      @ForAll("models") Model model, @ForAll("texts") String text) {
    Regex regex = Regex.compile("a" + model.pattern());
    boolean approximate = model.pattern().contains("(?=") || model.pattern().contains("(?!");
    GrowingSearch search = regex.growingSearch();
    StringBuilder buffer = new StringBuilder(PADDING);
    for (int i = 0; i < text.length(); i++) {
      buffer.append(text.charAt(i));
      assertThat(search.mayOccurIn(buffer))
          .isEqualTo(approximate || regex.occursIn(buffer.toString()));
    }
  }

  @Property(tries = 5000, seed = "7")
  void anyPatternMatchesOrIsRefusedWithACode(@ForAll("noise") String pattern) {
    try {
      Regex regex = Regex.compile(pattern);
      assertThat(groups(regex.find(pattern), 0).isEmpty()).isNotEqualTo(regex.occursIn(pattern));
    } catch (RegexException e) {
      assertThat(e.code()).startsWith("REG_");
    }
  }

  @Property(tries = 500, seed = "8")
  void aLiteralPatternIsFoundLikeAString(
      @ForAll("noise") String pattern, @ForAll("noise") String around) {
    String text = around + pattern + around;
    int start = text.indexOf(pattern);
    assertThat(extent(Regex.compile("***=" + pattern).find(text)))
        .containsExactly(start, start + pattern.length());
  }
}
