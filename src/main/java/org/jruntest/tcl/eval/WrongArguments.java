package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/**
 * The "wrong # args" error, kept in parts so that an ensemble can name the call as it was typed.
 */
public final class WrongArguments extends TclException {
  private static final long serialVersionUID = 1L;

  private final transient Value[] call;
  private final transient List<String> leading;
  private final String rest;

  /** The usage is the {@code leading} words, each quoted as needed, and then the {@code rest}. */
  public WrongArguments(Value[] call, List<String> leading, String rest) {
    super(ERROR, 0, message(leading, rest), TclDict.EMPTY.with("-errorcode", "TCL WRONGARGS"));
    this.call = call;
    this.leading = leading;
    this.rest = rest;
  }

  private static Value message(List<String> leading, String rest) {
    StringJoiner usage = new StringJoiner(" ");
    for (String word : leading) {
      usage.add(ListFormat.quote(word));
    }
    return Value.of(
        "wrong # args: should be \"" + (rest.isEmpty() ? usage : usage.add(rest)) + "\"");
  }

  /**
   * If this is the error of the call {@code rewritten}, whose first {@code inserted} words stand
   * for the words {@code typed} of the call {@code original}: the same error in those words.
   */
  public WrongArguments asTyped(
      Value[] rewritten, int inserted, Value[] original, List<String> typed) {
    if (call != rewritten || inserted > leading.size()) {
      return this;
    }
    List<String> shown = new ArrayList<>(typed);
    shown.addAll(leading.subList(inserted, leading.size()));
    return new WrongArguments(original, shown, rest);
  }
}
