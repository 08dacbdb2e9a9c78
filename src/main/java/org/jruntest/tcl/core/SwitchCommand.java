package org.jruntest.tcl.core;

import java.util.stream.IntStream;
import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.ListParser;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of {@code switch}. */
final class SwitchCommand {
  static final String USAGE = "?-option ...? string ?pattern body ...? ?default body?";

  private static final int PATTERN_SHOWN = 50;

  private final Interp interp;
  private final Args args;
  private @Nullable String mode;
  private boolean ignoreCase;
  private boolean endedOptions;
  private @Nullable Value matchVariable;
  private @Nullable Value indexVariable;

  private SwitchCommand(Interp interp, Args args) {
    this.interp = interp;
    this.args = args;
  }

  static Value run(Interp interp, Args args) {
    return new SwitchCommand(interp, args).run();
  }

  private Value run() {
    int subject = readOptions();
    boolean oneWord = args.size() - subject == 2;
    TclList arms = oneWord ? args.last().asList() : args.from(subject + 1);
    check(arms, oneWord);
    for (int pattern = 0; pattern < arms.size(); pattern += 2) {
      boolean isDefault = pattern == arms.size() - 2 && arms.get(pattern).is("default");
      if (isDefault ? storeGroups(null) : matches(arms.get(pattern), args.string(subject))) {
        return runArm(arms, pattern, oneWord);
      }
    }
    return Value.EMPTY;
  }

  private int readOptions() {
    int at = 0;
    while (!endedOptions && at < args.size() - 2 && args.string(at).startsWith("-")) {
      String option =
          Options.match(
              args.get(at++),
              "option",
              "-exact",
              "-glob",
              "-indexvar",
              "-matchvar",
              "-nocase",
              "-regexp",
              "--");
      switch (option) {
        case "--" -> endedOptions = true;
        case "-nocase" -> ignoreCase = true;
        case "-indexvar" -> indexVariable = variableName(option, at++);
        case "-matchvar" -> matchVariable = variableName(option, at++);
        default -> setMode(option, at - 1);
      }
    }
    if ((indexVariable != null || matchVariable != null) && !"-regexp".equals(mode)) {
      throw malformed(
          (indexVariable != null ? "-indexvar" : "-matchvar") + " option requires -regexp option",
          "MODERESTRICTION");
    }
    return at;
  }

  private void setMode(String option, int at) {
    if (mode != null) {
      throw malformed(
          "bad option \"" + args.get(at) + "\": " + mode + " option already found", "DOUBLEOPT");
    }
    mode = option;
  }

  private Value variableName(String option, int at) {
    if (at >= args.size() - 2) {
      throw malformed("missing variable name argument to " + option + " option", "NOVAR");
    }
    return args.get(at);
  }

  private void check(TclList arms, boolean oneWord) {
    if (arms.isEmpty()) {
      throw args.wrongCount("?-option ...? string {?pattern body ...? ?default body?}");
    } else if (arms.size() % 2 != 0) {
      String hint =
          oneWord && hasCommentAsPattern(arms)
              ? ", this may be due to a comment incorrectly placed outside of a switch body - see the \"switch\" documentation"
              : "";
      throw malformed("extra switch pattern with no body" + hint, "BADARM");
    } else if (arms.get(arms.size() - 1).is("-")) {
      throw malformed(
          "no body specified for pattern \"" + arms.get(arms.size() - 2) + "\"", "BADARM");
    }
  }

  private static boolean hasCommentAsPattern(TclList arms) {
    return IntStream.range(0, arms.size())
        .anyMatch(i -> i % 2 == 0 && arms.get(i).toString().startsWith("#"));
  }

  private boolean matches(Value pattern, String subject) {
    if ("-glob".equals(mode)) {
      return Glob.matches(pattern.toString(), subject, ignoreCase);
    } else if (!"-regexp".equals(mode)) {
      return ignoreCase ? subject.equalsIgnoreCase(pattern.toString()) : pattern.is(subject);
    }
    Regex regex = Patterns.compile(interp, pattern, ignoreCase ? Regex.NOCASE : 0);
    if (indexVariable == null && matchVariable == null) {
      return regex.occursIn(subject);
    }
    Match match = regex.find(subject);
    return match != null && storeGroups(match);
  }

  private boolean storeGroups(@Nullable Match match) {
    if (indexVariable == null && matchVariable == null) {
      return true;
    }
    TclList.Builder ranges = new TclList.Builder();
    TclList.Builder texts = new TclList.Builder();
    for (int group = 0; match != null && group <= match.groupCount(); group++) {
      ranges.add(
          match.end(group) > 0
              ? Value.list(match.start(group), match.end(group) - 1)
              : Value.list(-1, -1));
      texts.add(match.group(group));
    }
    if (indexVariable != null) {
      interp.frame().set(indexVariable, ranges.toValue());
    }
    if (matchVariable != null) {
      interp.frame().set(matchVariable, texts.toValue());
    }
    return true;
  }

  private Value runArm(TclList arms, int pattern, boolean oneWord) {
    int body = pattern + 1;
    while (arms.get(body).is("-")) {
      body += 2;
    }
    try {
      return interp.runBody(arms.get(body));
    } catch (TclException e) {
      CallSite site = interp.stack().currentSite();
      if (site == null
          || !(oneWord
              ? site.inlines(args.last())
              : endedOptions && site.inlines(arms.get(body)))) {
        String shown = ErrorTrace.abbreviate(arms.get(pattern).toString(), PATTERN_SHOWN);
        throw e.addContext("\"" + shown + "\" arm line " + e.trace().line());
      } else if (oneWord && e.isError()) {
        String list = args.last().toString();
        e.trace().locate(list, lineOfElement(list, body) + e.trace().line() - 1);
      }
      throw e;
    }
  }

  private static int lineOfElement(String list, int index) {
    ListParser parser = new ListParser(list, "list");
    for (int i = 0; i <= index; i++) {
      parser.next();
    }
    return 1 + Characters.countNewlines(list, 0, parser.elementStart());
  }

  private static TclException malformed(String message, String reason) {
    return TclException.error(message, "TCL", "OPERATION", "SWITCH", reason);
  }
}
