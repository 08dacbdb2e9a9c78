package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.Value;

/** {@code string compare} and {@code string equal}. */
final class StringComparison {
  static final String USAGE = "?-nocase? ?-length int? string1 string2";

  private StringComparison() {}

  static Value equal(Interp interp, Args args) {
    return Value.of(args.has(2) ? orderWithOptions(args) == 0 : args.get(0).is(args.string(1)));
  }

  static Value compare(Interp interp, Args args) {
    return Value.of(
        Integer.signum(
            args.has(2) ? orderWithOptions(args) : args.string(0).compareTo(args.string(1))));
  }

  private static int orderWithOptions(Args args) {
    int operands = args.size() - 2;
    boolean ignoreCase = false;
    int length = -1;
    for (int i = 0; i < operands; i++) {
      if (option(args.get(i), "-nocase", "-length").equals("-nocase")) {
        ignoreCase = true;
      } else if (++i < operands) {
        length = args.integer(i);
      } else {
        throw args.wrongCount();
      }
    }
    String a = prefix(args.string(operands), length);
    String b = prefix(args.string(operands + 1), length);
    return ignoreCase ? LetterCase.compareIgnoring(a, b) : a.compareTo(b);
  }

  private static String prefix(String text, int length) {
    return length >= 0 && length < text.length() ? text.substring(0, length) : text;
  }

  /** As {@link Options#match}, but a lone dash is simply a bad option. */
  static String option(Value word, String... choices) {
    return word.length() > 1
        ? Options.match(word, "option", choices)
        : Options.matchExactly(word, "option", choices);
  }
}
