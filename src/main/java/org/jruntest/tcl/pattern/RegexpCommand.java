package org.jruntest.tcl.pattern;

import org.jruntest.regex.Match;
import org.jruntest.regex.QuickMatch;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code regexp}. */
final class RegexpCommand {
  private final Switches switches;
  private final Regex regex;
  private final String text;
  private final int offset;

  private RegexpCommand(Switches switches, Regex regex, String text) {
    this.switches = switches;
    this.regex = regex;
    this.text = text;
    offset = switches.offsetIn(text);
  }

  static Value run(Interp interp, Args args, MatchWatcher watcher) {
    if (args.size() == 2
        && args.get(0).form() == null
        && QuickMatch.confirms(args.string(0), args.string(1))) {
      watcher.note(args.get(0), 0, args.get(1));
      return Value.TRUE;
    }
    Switches switches = Switches.ofRegexp(args);
    int operands = args.size() - switches.count;
    if (operands < (switches.about ? 1 : 2)) {
      throw args.wrongCount();
    }
    if (switches.inline && operands != 2) {
      throw TclException.error(
          "regexp match variables not allowed when using -inline",
          "TCL",
          "OPERATION",
          "REGEXP",
          "MIX_VAR_INLINE");
    }
    Regex regex = Patterns.compile(interp, args.get(switches.count), switches.flags);
    if (switches.about) {
      return Value.list(regex.groupCount(), regex.properties());
    }
    watcher.note(args.get(switches.count), switches.flags, args.get(switches.count + 1));
    RegexpCommand call = new RegexpCommand(switches, regex, args.string(switches.count + 1));
    if (switches.inline) {
      return call.inline();
    }
    if (operands == 2 && !switches.all && call.offset == 0) {
      return Value.of(regex.occursIn(call.text));
    }
    return call.assign(interp.frame(), args.from(switches.count + 2));
  }

  private Value inline() {
    TclList.Builder groups = new TclList.Builder();
    for (Match match = first(); match != null; match = after(match)) {
      for (int group = 0; group <= regex.groupCount(); group++) {
        groups.add(describe(match, group));
      }
    }
    return groups.toValue();
  }

  private Value assign(Frame frame, TclList variables) {
    int count = 0;
    for (Match match = first(); match != null; match = after(match)) {
      for (int group = 0; group < variables.size(); group++) {
        frame.set(variables.get(group), describe(match, group));
      }
      count++;
    }
    return Value.of(count);
  }

  private @Nullable Match first() {
    return Patterns.findFrom(regex, text, offset);
  }

  private @Nullable Match after(Match match) {
    int next = match.end() == match.start() ? match.end() + 1 : match.end();
    return switches.all && next < text.length() ? Patterns.findFrom(regex, text, next) : null;
  }

  private Value describe(Match match, int group) {
    // An empty match at an offset beyond the text is reported at that offset.
    return switches.indices
        ? Patterns.indices(match, group, Math.max(0, offset - text.length()))
        : Value.of(match.group(group));
  }
}
