package org.jruntest.tcl.pattern;

import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;

/** One call of {@code regsub}. */
final class RegsubCommand {
  private final Value subject;
  private final Replacement replacement;
  private int count;

  private RegsubCommand(Value subject, Replacement replacement) {
    this.subject = subject;
    this.replacement = replacement;
  }

  static Value run(Interp interp, Args args) {
    Switches switches = Switches.ofRegsub(args);
    int first = switches.count;
    int operands = args.size() - first;
    if (operands < 3 || operands > 4) {
      throw args.wrongCount();
    }
    RegsubCommand call =
        new RegsubCommand(args.get(first + 1), new Replacement(args.string(first + 2)));
    Value result = call.substitute(interp, args.get(first), switches);
    if (operands == 3) {
      return result;
    }
    interp.frame().set(args.last(), result);
    return Value.of(call.count);
  }

  /**
   * Where nothing in the call is special, Tcl replaces text without treating it as a pattern. That
   * shows in two ways: {@code -expanded} has no effect, and nothing matches at the very end.
   */
  private Value substitute(Interp interp, Value pattern, Switches switches) {
    String text = subject.toString();
    int offset = switches.offsetIn(text);
    boolean plain =
        switches.all
            && offset == 0
            && replacement.isPlain()
            && Regex.isPlainText(pattern.toString());
    int flags = plain ? switches.flags & ~Regex.EXPANDED : switches.flags;
    Regex regex = Patterns.compile(interp, pattern, flags);
    return replace(regex, offset, plain ? text.length() - 1 : text.length(), switches.all);
  }

  private Value replace(Regex regex, int firstOffset, int lastOffset, boolean all) {
    String text = subject.toString();
    StringBuilder result = new StringBuilder();
    int copied = 0;
    int offset = firstOffset;
    while (offset <= lastOffset && (all || count == 0)) {
      Match match = Patterns.findFrom(regex, text, offset);
      if (match == null) {
        break;
      }
      count++;
      // StringBuilder copies a range of a string one character at a time, but a whole one in bulk.
      result.append(text.substring(copied, match.start()));
      replacement.appendTo(result, match);
      copied = match.end();
      offset = match.end() == match.start() ? copied + 1 : copied;
    }
    return count == 0 ? subject : Value.of(result.append(text.substring(copied)).toString());
  }
}
