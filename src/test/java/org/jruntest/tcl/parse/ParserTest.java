package org.jruntest.tcl.parse;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

@PropertyDefaults(tries = 500)
class ParserTest {
  private static final String SEED = "20261220";

  @Provide
  Arbitrary<String> syntax() {
    return Arbitraries.strings().withChars("ab {}[]\"$\\();#\n\t*:").ofMaxLength(24);
  }

  private static List<ParsedCommand> commands(String script) {
    Parser parser = new Parser(script);
    return Stream.generate(parser::nextCommand).takeWhile(Objects::nonNull).toList();
  }

  @Property(seed = SEED)
  void anyTextParsesIntoOrderedCommandsOrHasASyntaxError(@ForAll("syntax") String script) {
    try {
      int previousEnd = 0;
      for (ParsedCommand command : commands(script)) {
        assertThat(command.start()).isBetween(previousEnd, command.end() - 1);
        assertThat(command.words()).isNotEmpty();
        previousEnd = command.end();
      }
    } catch (SyntaxError e) {
      assertThat(e.position()).isBetween(0, script.length());
      assertThat(Parser.isComplete(script)).isEqualTo(!e.isIncomplete());
    }
  }

  @Property(seed = SEED)
  void backslashesMakeAnyTextLiteral(@ForAll("syntax") String text) {
    String escaped = text.replaceAll("[^ab\n]", "\\\\$0").replace("\n", "\\n");
    List<Word> words = commands("x" + escaped + " \"x" + escaped + "\"").get(0).words();
    assertThat(words)
        .hasSize(2)
        .allSatisfy(word -> assertThat(word.tokens()).containsExactly(new Token.Text("x" + text)));
  }

  @Property(seed = SEED)
  void aCommandsOwnTextParsesToAsManyWords(@ForAll("syntax") String script) {
    List<ParsedCommand> commands;
    try {
      commands = commands(script);
    } catch (SyntaxError e) {
      return;
    }
    for (ParsedCommand command : commands) {
      assertThat(commands(script.substring(command.start(), command.end())))
          .singleElement()
          .satisfies(again -> assertThat(again.words()).hasSameSizeAs(command.words()));
    }
  }
}
