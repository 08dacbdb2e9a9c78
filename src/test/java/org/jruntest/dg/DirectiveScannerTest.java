package org.jruntest.dg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DirectiveScannerTest {
  @Test
  void eachDirectiveGetsItsLineNumber() {
    assertThat(
            DirectiveScanner.scan(
                "/* { dg-do run } */\n\nint x; // {\tdg-error   \"a\" { target *-*-* }\t}"))
        .isEqualTo(" { dg-do 1 run } { dg-error 3 \"a\" { target *-*-* } }");
  }

  @Test
  void aDirectiveRunsToTheLastBraceOfItsLine() {
    assertThat(DirectiveScanner.scan("{ dg-a 1 } { dg-b 2 } f(){}\n }"))
        .isEqualTo(" { dg-a 1 1 } { dg-b 2 }");
  }

  @Test
  void aNearMissDoesNotHideALaterDirective() {
    assertThat(DirectiveScanner.scan("{ dg-a1 x } { dg-b  }")).isEqualTo(" { dg-b 1  }");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{dg-a b }",
        "{ dg-a b}",
        "{ dg-a }",
        "{ dg-A b }",
        "{ dg- b }",
        "{\n dg-a b }",
        "{ dg-a b\n }",
        " dg-",
        "{ dg-a"
      })
  void nearMissesAreNotDirectives(String source) {
    assertThat(DirectiveScanner.scan(source)).isEmpty();
  }
}
