package org.jruntest.tcl.pattern;

import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The leading options of {@code regexp} or {@code regsub}. */
final class Switches {
  private static final String[] OF_REGEXP = {
    "-all",
    "-about",
    "-indices",
    "-inline",
    "-expanded",
    "-line",
    "-linestop",
    "-lineanchor",
    "-nocase",
    "-start",
    "--"
  };
  private static final String[] OF_REGSUB = {
    "-all", "-nocase", "-expanded", "-line", "-linestop", "-lineanchor", "-start", "--"
  };

  boolean all;
  boolean about;
  boolean indices;
  boolean inline;

  /** The flags with which to compile the pattern. */
  int flags;

  /** How many arguments the options took. */
  int count;

  private @Nullable Value start;

  private Switches() {}

  static Switches ofRegexp(Args args) {
    return parse(args, true);
  }

  static Switches ofRegsub(Args args) {
    return parse(args, false);
  }

  private static Switches parse(Args args, boolean regexp) {
    Switches switches = new Switches();
    while (args.has(switches.count) && args.string(switches.count).startsWith("-")) {
      Value word = args.get(switches.count++);
      String option =
          regexp && abbreviatesNocase(word.toString())
              ? "-nocase"
              : Options.matchExactly(word, "option", regexp ? OF_REGEXP : OF_REGSUB);
      if (option.equals("--")) {
        break;
      }
      switches.apply(option, args);
    }
    return switches;
  }

  /** This is the one option that Tcl lets a script abbreviate. */
  private static boolean abbreviatesNocase(String word) {
    return word.length() > 1 && "-nocase".startsWith(word);
  }

  private void apply(String option, Args args) {
    switch (option) {
      case "-all" -> all = true;
      case "-about" -> about = true;
      case "-indices" -> indices = true;
      case "-inline" -> inline = true;
      case "-nocase" -> flags |= Regex.NOCASE;
      case "-expanded" -> flags |= Regex.EXPANDED;
      case "-line" -> flags |= Regex.LINE;
      case "-linestop" -> flags |= Regex.LINE_STOP;
      case "-lineanchor" -> flags |= Regex.LINE_ANCHOR;
      default -> readStart(args);
    }
  }

  private void readStart(Args args) {
    if (!args.has(count)) {
      throw args.wrongCount();
    }
    start = args.get(count++);
    // A malformed index is reported before any later mistake.
    Index.resolve(start, 0);
  }

  /** Returns where matching starts. That may be beyond the text; {@code end} is its length. */
  int offsetIn(String text) {
    return start == null ? 0 : Math.max(0, Index.resolve(start, text.length()));
  }
}
