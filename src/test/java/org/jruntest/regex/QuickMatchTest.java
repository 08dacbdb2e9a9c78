package org.jruntest.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Provide;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickMatchTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "^[ \t]*[a-f0-9]+:\\s62 f1 +vaddpd %zmm4\\{%k7\\}$ | 1f: 62 f1   vaddpd %zmm4{%k7}",
        "^.*: +file format .*$ | dump.o:  file format elf64",
        "^0+ <_?start>: | 0000 <start>: and more"
      })
  void confirmsTheLinesOfADump(String pattern, String line) {
    assertThat(QuickMatch.confirms(pattern, line)).isTrue();
  }

  @Provide
  Arbitrary<String> patterns() {
    return Arbitraries.of(
            "a", "a", "b", ".", "*", "+", "?", "[ab]", "[a-b]", "[", "]", "-", "^", "$", "\\", "s",
            "t", "{", "}", "1", "(", ")", "|", ":", " ", "é")
        .list()
        .ofMaxSize(6)
        .map(items -> "^" + String.join("", items));
  }

  @net.jqwik.api.Property(seed = "20261220", tries = 5000)
  void confirmsOnlyWhatTheEngineMatches(@ForAll("patterns") String pattern) {
    for (String text :
        List.of(
            "", "a", "b", "aa", "ab", "ba", "aab", "a-", "]", "a]", " ", "\t", "a b", "é", "a{1",
            "s", "^", ":")) {
      if (QuickMatch.confirms(pattern, text)) {
        assertThat(Regex.compile(pattern).occursIn(text)).as("%s in %s", pattern, text).isTrue();
      }
    }
  }
}
