package org.jruntest.toolchain;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.regex.Match;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.value.Glob;
import org.jspecify.annotations.Nullable;

/** Removes messages of tools and systems that say nothing about the test. */
final class NoiseFilter {
  private static final String ANY_SYSTEM = "*";
  private static final String HPUX = "hppa*-*-hpux*";

  /** The rest of a line. */
  private static final String REST = "[^\n]*";

  /** The line with which a linker introduces a message, and the start of that message's line. */
  private static final String IN_FUNCTION = ": In function" + REST + "\n[^\n]" + REST;

  private static final String COMPILER_WARNING = "cc1(?:plus)?: warning: ";
  private static final String MISUSED = " is (?:often|almost always) misused, please use ";

  private final List<Rule> rules = new ArrayList<>();

  NoiseFilter() {
    addSystemSpecificRules();
    lineUpTo("linker input file unused", "linker input file unused since linking not done");
    lineUpTo("file path prefix ", "file path prefix " + REST + " never used");
    addVendorToolRules();
    addFileServerRules();
    addDebugFormatRules();
    addLibraryAdviceRules();
    lineWith(": warning: changing search order for system directory");
    lineWith(": warning:   as it has already been specified");
    lineUpTo(" ignored for target ", ": warning: -f(?:pic|PIC) ignored for target " + REST);
    lineUpTo(
        ": skipping incompatible ",
        ": skipping incompatible " + REST + " when searching for " + REST);
  }

  /**
   * The text without carriage returns, and without the noise of the system that the triplet names.
   */
  String prune(String text, String triplet) {
    String rest = text.replace("\r", "");
    for (Rule rule : rules) {
      if (rest.contains(rule.clue) && Glob.matches(rule.systems, triplet)) {
        rest = rule.removeFrom(rest);
      }
    }
    return rest;
  }

  private void addSystemSpecificRules() {
    rules.add(
        new Rule(
            "alpha*-*-*",
            "without exceptions was",
            "(^|\n)/usr/(?:ucb|bin)/ld.*without exceptions was[^\n]+\n?"));
    String lineStart = "(?:^|\n)" + REST;
    String twoLines = REST + "." + REST + ".";
    onHpux(
        "PA 2.0 object file ",
        lineStart,
        REST + " was detected. The linked output may not run on a PA 1.x system.");
    onHpux("Linker features were used that may not be supported", lineStart, twoLines);
    onHpux(
        "The linkage directive is ignored",
        "Warning .*",
        " for an object or function declared static.." + twoLines);
    onHpux("Warning: Unable to open pxdb message catalog", "", ".*");
    onHpux(" Using internal messages", ".*", ".*");
    onHpux("Possibly incorrect message catalog", "cpp: warning .*", ".");
    String assigner = "aCC .assigner.: Warning .*";
    onHpux("Could not find library for -l", assigner, ".*");
    onHpux(
        "Could not satisfy instantiation request for ",
        assigner,
        REST + " contained in" + REST + "\n\t/lib/pa20_64/lib[a-zA-Z0-9]*.sl");
    onHpux(": Unknown option", ".*warning [0-9]+", ".*ignored.*");
  }

  private void addVendorToolRules() {
    lines("so: warning:", "ld.so: warning:" + REST);
    lines(
        "uopt: ",
        "\n*uopt: Warning: file not optimized; use -g3 if both optimization and debug wanted");
    lines(
        "exception information sections",
        "/usr/.*/ld:\nWarning: Linking some objects which contain exception information sections\n"
            + REST
            + "This may cause fatal runtime exception handling\n\tproblems"
            + REST);
    lines("-O conflicts with -g", "cc: Warning: -O conflicts with -g. -O turned off.");
    lines("err#13", "as:" + REST + "err#13.\n  .warning." + REST);
    lines(
        "for ucode compilers",
        "as: Warning: -O3 is not supported for assembly compiles for ucode compilers; changing to -O2.");
    lines("Use the -bload", "ld:.*WARNING: Duplicate.*ld:.*Use the -bload" + REST);
    lines(": WARNING ", "ld(?:32|64)?: WARNING " + REST);
    lines(": Giving up", "ld(?:32|64)?: Giving up.*Use -wall" + REST);
  }

  private void addFileServerRules() {
    lines(
        " server ", "(?:NFS|nfs) server " + REST + " (?:not responding|ok|is alive again)" + REST);
    lines("NFS3 server ", "NFS3 server " + REST + " (?:not responding still trying|ok)" + REST);
  }

  private void addDebugFormatRules() {
    lines(
        "when using GAS",
        COMPILER_WARNING
            + "-g is only supported when using GAS on this processor"
            + REST
            + "\ncc1(?:plus)?: warning:"
            + REST);
    lines(
        "`-g' not supported",
        COMPILER_WARNING + "`-g' not supported by this configuration of GCC" + REST);
    lines("-mabi=32 does not", COMPILER_WARNING + "-mabi=32 does not support -g" + REST);
    lines(
        "-g option not supported",
        "cc1plus: warning: -g option not supported for C\\+\\+ on systems using the DWARF debugging format");
  }

  /** C libraries have the linker warn of functions that tests call on purpose. */
  private void addLibraryAdviceRules() {
    for (String advice :
        List.of("warning: this program uses ", "warning: reference to compatibility ")) {
      rules.add(new Rule(ANY_SYSTEM, advice, "(^|\n)" + REST + IN_FUNCTION + advice + REST));
    }
    lines(
        " possibly used unsafely",
        REST + ":[0-9]+: warning: " + REST + " possibly used unsafely, use " + REST);
    lines("compatibility glob", REST + ": warning: reference to compatibility glob" + REST);
    lines(" misused, ", REST + IN_FUNCTION + "warning: " + REST + MISUSED + REST);
    lines(" misused, ", REST + ": warning: " + REST + MISUSED + REST);
    for (String advice : List.of("is dangerous", "is not implemented and will always fail")) {
      lineUpTo(advice, IN_FUNCTION + advice + REST);
      lineWith(advice);
    }
  }

  /** Whole lines that match, each with the line break after it. */
  private void lines(String clue, String pattern) {
    rules.add(new Rule(ANY_SYSTEM, clue, "(^|\n)(?:" + pattern + "\n?)+"));
  }

  /** A line up to the end of the match, with the line break before it. */
  private void lineUpTo(String clue, String pattern) {
    rules.add(new Rule(ANY_SYSTEM, clue, "(?:^|\n)" + REST + pattern));
  }

  private void lineWith(String words) {
    lineUpTo(words, words + REST);
  }

  private void onHpux(String clue, String before, String after) {
    rules.add(new Rule(HPUX, clue, before + clue + after));
  }

  /**
   * Removes what a pattern matches, but for its group if it has one. Every match contains the clue,
   * so that nearly all output is passed without compiling or running any pattern.
   */
  private static final class Rule {
    final String systems;
    final String clue;
    private final String pattern;
    private @Nullable Regex compiled;

    Rule(String systems, String clue, String pattern) {
      this.systems = systems;
      this.clue = clue;
      this.pattern = pattern;
    }

    String removeFrom(String text) {
      if (compiled == null) {
        compiled = Regex.compile(pattern);
      }
      StringBuilder kept = new StringBuilder();
      int done = 0;
      Match match = compiled.find(text);
      while (match != null) {
        kept.append(text, done, match.start()).append(match.group(1));
        done = match.end();
        match = compiled.find(text, done, text.charAt(done - 1) != '\n');
      }
      return kept.append(text, done, text.length()).toString();
    }
  }
}
