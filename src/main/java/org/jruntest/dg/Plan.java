package org.jruntest.dg;

import java.util.Set;
import org.jruntest.tcl.value.Value;

/**
 * What the {@code dg-do} directives so far have decided.
 *
 * @param action how far the tool takes the file, such as {@code compile} or {@code run}
 * @param selected S or N, or nothing if no directive has said which targets run the test
 * @param expected F if running the program is expected to fail, else P
 */
record Plan(String action, String selected, String expected) {
  private static final Set<String> ACTIONS =
      Set.of("preprocess", "compile", "assemble", "link", "run");

  static Plan byDefault(String action) {
    return new Plan(action, "", Selection.EXPECTED_TO_PASS.letter);
  }

  /** The plan of a {@code dg-do} without a selector, which overrules all before it. */
  static Plan everywhere(String action) {
    return new Plan(action, Selection.SELECTED.letter, Selection.EXPECTED_TO_PASS.letter);
  }

  static Plan from(Value list) {
    return new Plan(
        Variables.element(list, 0).toString(),
        Variables.element(list, 1).toString(),
        Variables.element(list, 2).toString());
  }

  /** The plan after one more {@code dg-do}. One for other targets cannot undo one for this. */
  Plan then(String nextAction, Selection selection) {
    return switch (selection) {
      case SELECTED -> new Plan(nextAction, selection.letter, expected);
      case NOT_SELECTED ->
          selected.equals(Selection.SELECTED.letter)
              ? this
              : new Plan(nextAction, selection.letter, expected);
      case EXPECTED_TO_FAIL -> new Plan(nextAction, selected, selection.letter);
      case EXPECTED_TO_PASS -> new Plan(nextAction, selected, expected);
    };
  }

  static boolean isAction(String word) {
    return ACTIONS.contains(word);
  }

  boolean isSkipped() {
    return selected.equals(Selection.NOT_SELECTED.letter);
  }

  boolean isExpectedToFail() {
    return expected.equals(Selection.EXPECTED_TO_FAIL.letter);
  }

  Value toValue() {
    return Value.list(action, selected, expected);
  }
}
