package org.jruntest.expect.race;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.parse.SyntaxError;
import org.jruntest.tcl.parse.Token;
import org.jruntest.tcl.parse.Word;
import org.jspecify.annotations.Nullable;

/** What a case's action does, as far as its text shows. */
final class Action {
  private static final String CONTINUE = "exp_continue";
  private static final String COLLECT = "append";
  private static final Set<String> LOGGING =
      Set.of("verbose", "send_log", "send_user", "send_error", "note");

  private record Step(String name, String text) {}

  private final List<Step> steps = new ArrayList<>();

  Action(ExpectCase owner) {
    read(owner.body().toString());
  }

  private void read(String script) {
    Parser parser = new Parser(script);
    try {
      for (ParsedCommand next = parser.nextCommand(); next != null; next = parser.nextCommand()) {
        List<Word> words = next.words();
        String name = literal(words.get(0));
        String last = literal(words.get(words.size() - 1));
        // Wrappers run their caller's actions through uplevel.
        if ("uplevel".equals(name) && last != null && isOneScript(words)) {
          read(last);
        } else {
          steps.add(
              new Step(
                  name == null ? "" : name, script.substring(next.start(), next.end()).strip()));
        }
      }
    } catch (SyntaxError e) {
      steps.add(new Step("", script));
    }
  }

  private static boolean isOneScript(List<Word> uplevel) {
    return uplevel.size() == 2 || (uplevel.size() == 3 && "1".equals(literal(uplevel.get(1))));
  }

  private static @Nullable String literal(Word word) {
    StringBuilder text = new StringBuilder();
    for (Token token : word.tokens()) {
      if (!(token instanceof Token.Text piece)) {
        return null;
      }
      text.append(piece.text());
    }
    return text.toString();
  }

  /** The action as its author wrote it, less any wrapping: the text of each command. */
  List<String> commands() {
    return steps.stream().map(Step::text).toList();
  }

  /** Whether the two differ at most in layout, comments and what they log. */
  boolean hasEffectOf(Action other) {
    return effects().equals(other.effects());
  }

  private List<Step> effects() {
    return steps.stream().filter(step -> !LOGGING.contains(step.name())).toList();
  }

  /**
   * Whether it only passes over output: it may log or collect that, and then the wait goes on.
   *
   * @param repeated whether a loop runs the same {@code expect} again
   */
  boolean skips(boolean repeated) {
    return (repeated || continues())
        && effects().stream()
            .allMatch(step -> step.name().equals(CONTINUE) || step.name().equals(COLLECT));
  }

  private boolean continues() {
    return !steps.isEmpty() && steps.get(steps.size() - 1).name().equals(CONTINUE);
  }

  /** Whether the action names {@code expect_out}, but only to log this element or collect text. */
  boolean onlyPassesOn(String key) {
    boolean collectable = continues() || Extent.isWholeText(key);
    List<Step> readers = steps.stream().filter(step -> step.text().contains(Extent.ARRAY)).toList();
    return !readers.isEmpty()
        && readers.stream()
            .allMatch(
                step ->
                    LOGGING.contains(step.name()) || (collectable && step.name().equals(COLLECT)));
  }
}
