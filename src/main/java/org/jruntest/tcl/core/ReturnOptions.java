package org.jruntest.tcl.core;

import java.util.List;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The options of {@code return}, checked and merged. */
final class ReturnOptions {
  private static final List<String> CODE_NAMES =
      List.of("ok", "error", "return", "break", "continue");

  private TclDict options = TclDict.EMPTY;

  /** The completion that the alternating options and values describe: a result, or else thrown. */
  static Value complete(Interp interp, TclList pairs, Value result) {
    ReturnOptions merged = new ReturnOptions();
    merged.addAll(pairs);
    return merged.complete(interp, result);
  }

  static int parseCode(Value word) {
    int named = CODE_NAMES.indexOf(word.toString());
    if (named >= 0) {
      return named;
    } else if (word.isLong() && word.asLong() == (int) word.asLong()) {
      return word.asInt();
    }
    throw illegal(
        "bad completion code \""
            + word
            + "\": must be ok, error, return, break, continue, or an integer",
        "ILLEGAL_CODE");
  }

  static String nameOfCode(int code) {
    return code >= 0 && code < CODE_NAMES.size() ? CODE_NAMES.get(code) : Integer.toString(code);
  }

  private void addAll(TclList pairs) {
    for (int i = 0; i < pairs.size(); i += 2) {
      if (pairs.get(i).is("-options")) {
        addAll(dictionary(pairs.get(i + 1)).toList());
      } else {
        options = options.with(pairs.get(i), pairs.get(i + 1));
      }
    }
  }

  private static TclDict dictionary(Value value) {
    try {
      return value.asDict();
    } catch (TclException e) {
      throw illegal(
          "bad -options value: expected dictionary but got \"" + value + "\"", "ILLEGAL_OPTIONS");
    }
  }

  private Value complete(Interp interp, Value result) {
    Value codeWord = options.get("-code");
    int code = codeWord == null ? TclException.OK : parseCode(codeWord);
    int level = level();
    requireList("-errorcode", "ILLEGAL_ERRORCODE");
    if (requireList("-errorstack", "NONLIST_ERRORSTACK") % 2 != 0) {
      throw illegal(
          "forbidden odd-sized list for -errorstack: \"" + options.get("-errorstack") + "\"",
          "ODDSIZEDLIST_ERRORSTACK");
    }
    if (code == TclException.RETURN) {
      code = TclException.OK;
      level++;
    }
    TclDict others = options.without("-code").without("-level");
    if (code == TclException.OK && (level == 0 || (level == 1 && others.size() == 0))) {
      return level == 0 ? result : Flow.returning(interp, result);
    }
    TclException completion = new TclException(code, level, result, others);
    completion.trace().settleIfSupplied();
    throw completion;
  }

  private int level() {
    Value level = options.get("-level");
    if (level != null
        && !(level.isLong() && level.asLong() >= 0 && level.asLong() < Integer.MAX_VALUE)) {
      throw illegal(
          "bad -level value: expected non-negative integer but got \"" + level + "\"",
          "ILLEGAL_LEVEL");
    }
    return level == null ? 1 : level.asInt();
  }

  private int requireList(String option, String reason) {
    Value value = options.get(option);
    try {
      return value == null ? 0 : value.asList().size();
    } catch (TclException e) {
      throw illegal("bad " + option + " value: expected a list but got \"" + value + "\"", reason);
    }
  }

  private static TclException illegal(String message, String reason) {
    return TclException.error(message, "TCL", "RESULT", reason);
  }
}
