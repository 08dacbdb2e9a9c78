package org.jruntest.tcl.data;

import java.util.Locale;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.jruntest.regex.CharClass;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.ListParser;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code string is}. Each test gives the index at which the string fails, or {@link #VALID}. */
final class StringIs {
  static final String USAGE_AFTER_CLASS = "?-strict? ?-failindex var? str";

  private static final String[] CLASSES = {
    "alnum",
    "alpha",
    "ascii",
    "control",
    "boolean",
    "digit",
    "double",
    "entier",
    "false",
    "graph",
    "integer",
    "list",
    "lower",
    "print",
    "punct",
    "space",
    "true",
    "upper",
    "wideinteger",
    "wordchar",
    "xdigit"
  };
  private static final int VALID = Integer.MIN_VALUE;
  private static final int OVERFLOW = -1;

  private final Value value;
  private boolean strict;
  private @Nullable Value failVariable;

  private StringIs(Value value) {
    this.value = value;
  }

  static Value run(Interp interp, Args args) {
    String className = Options.match(args.get(0), "class", CLASSES);
    StringIs test = new StringIs(args.last());
    test.readOptions(args, className);
    int failure = test.failureAs(className);
    if (failure != VALID && test.failVariable != null) {
      interp.frame().set(test.failVariable, Value.of(failure));
    }
    return Value.of(failure == VALID);
  }

  private void readOptions(Args args, String className) {
    int end = args.size() - 1;
    for (int i = 1; i < end; i++) {
      if (Options.match(args.get(i), "option", "-strict", "-failindex").equals("-strict")) {
        strict = true;
      } else if (++i < end) {
        failVariable = args.get(i);
      } else {
        throw args.wrongCount(className + " " + USAGE_AFTER_CLASS);
      }
    }
  }

  private int failureAs(String className) {
    if (className.equals("list")) {
      return failureAsList();
    } else if (!value.isLong() && value.isEmpty()) {
      return strict ? 0 : VALID;
    }
    return switch (className) {
      case "boolean" -> truth() != null ? VALID : 0;
      case "true" -> Objects.equals(truth(), true) ? VALID : 0;
      case "false" -> Objects.equals(truth(), false) ? VALID : 0;
      case "double" -> value.isNumber() ? VALID : numericPrefix(true);
      case "entier" -> value.isInteger() ? VALID : numericPrefix(false);
      case "integer" -> failureAsInteger(Integer.SIZE);
      case "wideinteger" -> failureAsInteger(Long.SIZE);
      case "control" -> failureIn(CharClass.CNTRL::contains);
      case "print" -> failureIn(c -> CharClass.GRAPH.contains(c) || Character.isSpaceChar(c));
      case "wordchar" -> failureIn(CharClass.WORD::contains);
      default -> failureIn(CharClass.valueOf(className.toUpperCase(Locale.ROOT))::contains);
    };
  }

  private int failureIn(IntPredicate members) {
    int end = CharacterRuns.skip(value.toString(), 0, members);
    return end == value.length() ? VALID : end;
  }

  /** Of the numbers, only a plain 0 or 1 counts as a boolean here. */
  private @Nullable Boolean truth() {
    if (value.is("0") || value.is("1")) {
      return value.is("1");
    }
    return Numbers.parseBooleanWord(value.toString());
  }

  private int failureAsInteger(int magnitudeBits) {
    if (!value.isInteger()) {
      return numericPrefix(false);
    }
    return value.asBigInteger().abs().bitLength() <= magnitudeBits ? VALID : OVERFLOW;
  }

  /** The length of the longest prefix that is a number, if anyone asks for it. */
  private int numericPrefix(boolean mayBeReal) {
    String text = value.toString();
    int end = failVariable == null ? 0 : afterFirstWord(text);
    for (; end > 0; end--) {
      Number number = Numbers.parse(text.substring(0, end));
      if (number != null && (mayBeReal || !(number instanceof Double))) {
        break;
      }
    }
    return end;
  }

  /** Where the second word starts, which no number can reach. */
  private static int afterFirstWord(String text) {
    int wordStart = CharacterRuns.skip(text, 0, CharClass.SPACE::contains);
    int wordEnd = CharacterRuns.skip(text, wordStart, CharClass.GRAPH::contains);
    return CharacterRuns.skip(text, wordEnd, CharClass.SPACE::contains);
  }

  private int failureAsList() {
    if (value.form() instanceof TclList) {
      return VALID;
    }
    ListParser parser = new ListParser(value.toString(), "list");
    try {
      while (parser.next() != null) {
        // Only a failure to read an element matters.
      }
      return VALID;
    } catch (TclException malformed) {
      return parser.elementStart();
    }
  }
}
