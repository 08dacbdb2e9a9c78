package org.jruntest.expect.race;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jruntest.expect.dialogue.ExpectCase;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jspecify.annotations.Nullable;

/**
 * Finds the command in which a race's patterns were written. That is the {@code expect} itself,
 * unless the procedure around it got them from its caller.
 */
final class RacePlaces {
  /** Characters that an argument has if it is a pattern, rather than a name or a number. */
  private static final Pattern PATTERN_SYNTAX = Pattern.compile("[\\\\*+?\\[( \r\n]");

  private static final Pattern PATTERN_PARAMETER =
      Pattern.compile(
          "(?i)args|res?|.*(pat|regex|_re$|expect|want|result|output|response|reply).*");

  /** How a wrapper puts its caller's pattern into its own, and what an empty one leaves. */
  private static final String FILLED_GROUP = "(?:$";

  private static final String EMPTY_GROUP = "(?:)";

  /**
   * Places as {@code FILE:LINE}.
   *
   * @param caller where the test script led there, if the place to fix is in another file
   */
  record Places(String toFix, @Nullable String caller) {}

  private final Interp interp;
  private final SourceFiles files;

  RacePlaces(Interp interp) {
    this.interp = interp;
    this.files = new SourceFiles(interp);
  }

  Places of(Race race) {
    List<CallStack.Call> calls = race.calls();
    List<SourceFiles.@Nullable Spot> spots = files.locate(calls);
    int at = calls.size() - 1;
    while (at >= 0) {
      int start = startOfProcedure(calls, at);
      if (start > 0 && handsOn(calls.get(start), race)) {
        at = start - 1;
      } else if (spots.get(at) == null) {
        at--;
      } else {
        break;
      }
    }
    SourceFiles.Spot toFix = at < 0 ? null : spots.get(at);
    if (toFix == null) {
      return new Places(interp.scriptFile() + ":1", null);
    }
    SourceFiles.Spot caller = null;
    for (SourceFiles.Spot spot : spots) {
      caller = spot != null && spot.file().equals(interp.scriptFile()) ? spot : caller;
    }
    return new Places(
        toFix.toString(),
        caller == null || caller.file().equals(toFix.file()) ? null : caller.toString());
  }

  /** The first command of the running procedure in whose body the given one is written; else -1. */
  private static int startOfProcedure(List<CallStack.Call> calls, int index) {
    String command = calls.get(index).site().text();
    int at = index;
    while (at >= 0 && !isInBody(command, calls.get(at).frame().procedure())) {
      at--;
    }
    while (at > 0 && calls.get(at - 1).frame().equals(calls.get(at).frame())) {
      at--;
    }
    return at;
  }

  private static boolean isInBody(String command, @Nullable Procedure procedure) {
    return procedure != null && procedure.body().contains(command);
  }

  private static boolean handsOn(CallStack.Call call, Race race) {
    Procedure procedure = Objects.requireNonNull(call.frame().procedure());
    List<String> words = call.frame().words().toStrings();
    List<Parameter> parameters = procedure.parameters();
    for (ExpectCase racer : race.cases()) {
      if (racer.text().contains(EMPTY_GROUP) && procedure.body().contains(FILLED_GROUP)) {
        return true;
      }
      for (int i = 1; i < words.size() && !parameters.isEmpty(); i++) {
        String parameter = parameters.get(Math.min(i, parameters.size()) - 1).name();
        if (isPartOfPattern(words.get(i), parameter, racer.text())
            || holdsCase(words.get(i), racer)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Backslashes are ignored, since a wrapper may quote what it is given. */
  private static boolean isPartOfPattern(String argument, String parameter, String pattern) {
    String part = argument.replace("\\", "");
    return !part.isBlank()
        && pattern.replace("\\", "").contains(part)
        && (2 * part.length() >= pattern.length()
            || PATTERN_SYNTAX.matcher(argument).find()
            || PATTERN_PARAMETER.matcher(parameter).matches());
  }

  /** Whether the argument is a block of cases, with this one's action or pattern among them. */
  private static boolean holdsCase(String argument, ExpectCase racer) {
    List<String> commands = new Action(racer).commands();
    if (commands.isEmpty()) {
      return argument.contains("-re ") || argument.contains(racer.text());
    }
    return argument.contains("{") && commands.stream().allMatch(argument::contains);
  }
}
