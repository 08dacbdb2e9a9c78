package org.jruntest.expect.debug;

import java.util.function.Predicate;
import org.jruntest.expect.WordReader;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A place where the debugger stops, or runs an action instead.
 *
 * @param text the words that set it
 */
record Breakpoint(
    String text, Predicate<Site> place, @Nullable Value condition, @Nullable Value action) {
  private static final String USAGE =
      "usage: b [-re pattern | -g pattern | [file:]line] [if expr] [then command]";

  /** A command that is about to run, and where it is written. */
  record Site(String command, @Nullable String file, int line) {}

  static Breakpoint parse(Interp interp, TclList arguments) {
    WordReader words = new WordReader(arguments);
    Predicate<Site> place = parsePlace(interp, words);
    Value condition = words.accept("if") ? words.next(USAGE) : null;
    Value action = words.accept("then") || words.hasNext() ? words.next(USAGE) : null;
    words.requireEnd(USAGE);
    return new Breakpoint(arguments.toValue().toString(), place, condition, action);
  }

  private static Predicate<Site> parsePlace(Interp interp, WordReader words) {
    if (words.atFlag()) {
      boolean isGlob = words.flag("-glob", "-regexp").equals("-glob");
      Value pattern = words.next(USAGE);
      if (isGlob) {
        return site -> Glob.matches(pattern.toString(), site.command());
      }
      Regex regex = Patterns.compile(interp, pattern, 0);
      return site -> regex.occursIn(site.command());
    }
    Value first = words.rest().get(0);
    return first.is("if") || first.is("then") ? site -> true : parseLine(words.next().toString());
  }

  private static Predicate<Site> parseLine(String location) {
    int colon = location.lastIndexOf(':');
    int line = Value.of(location.substring(colon + 1)).asInt();
    String file = "/" + location.substring(0, Math.max(colon, 0));
    return site ->
        site.line() == line
            && site.file() != null
            && (colon < 0 || ("//" + site.file()).endsWith(file));
  }

  /** Whether the command reaches this breakpoint; the condition sees the current frame. */
  boolean isReached(Interp interp, Site site) {
    return place.test(site) && (condition == null || interp.call("::expr", condition).asBoolean());
  }
}
