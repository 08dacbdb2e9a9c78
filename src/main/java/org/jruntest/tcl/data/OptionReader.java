package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Reads the options that stand before a command's operands. */
final class OptionReader {
  private final Args args;
  private final int end;
  private final String[] choices;
  private int next;

  OptionReader(Args args, int operands, String[] choices) {
    this.args = args;
    this.end = args.size() - operands;
    this.choices = choices;
  }

  boolean hasNext() {
    return next < end;
  }

  /** The next option, spelled out. */
  String next() {
    return Options.match(args.get(next++), "option", choices);
  }

  /** The value of the option just read; it is an error with the message if there is none. */
  Value value(String messageIfMissing) {
    if (!hasNext()) {
      throw TclException.error(messageIfMissing, "TCL", "ARGUMENT", "MISSING");
    }
    return args.get(next++);
  }

  /** The value of {@code -index}. */
  KeySelector keySelector() {
    return KeySelector.parse(value("\"-index\" option must be followed by list index"));
  }
}
