package org.jruntest.tcl.data;

import org.jruntest.regex.CharClass;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The subcommands of {@code string}. */
final class StringCommands {
  private static final String SEARCH_USAGE = "needleString haystackString ?startIndex?";
  private static final String CASE_USAGE = "string ?first? ?last?";
  private static final String TRIM_USAGE = "string ?chars?";

  private StringCommands() {}

  static void fill(Ensemble table) {
    table
        .add("bytelength", "string", StringCommands::bytelength)
        .add("cat", "?string ...?", StringCommands::cat)
        .add("compare", StringComparison.USAGE, StringComparison::compare)
        .add("equal", StringComparison.USAGE, StringComparison::equal)
        .add("first", SEARCH_USAGE, StringCommands::first)
        .add("index", "string charIndex", StringCommands::index)
        .add("is", "class " + StringIs.USAGE_AFTER_CLASS, StringIs::run)
        .add("last", SEARCH_USAGE, StringCommands::last)
        .add("length", "string", (interp, args) -> Value.of(args.get(0).length()))
        .add("map", "?-nocase? charMap string", StringCommands::map)
        .add("match", "?-nocase? pattern string", StringCommands::match)
        .add("range", "string first last", StringCommands::range)
        .add("repeat", "string count", StringCommands::repeat)
        .add("replace", "string first last ?string?", StringCommands::replace)
        .add("reverse", "string", StringCommands::reverse)
        .add("tolower", CASE_USAGE, (interp, args) -> changeCase(args, LetterCase.LOWER))
        .add("totitle", CASE_USAGE, (interp, args) -> changeCase(args, LetterCase.TITLE))
        .add("toupper", CASE_USAGE, (interp, args) -> changeCase(args, LetterCase.UPPER))
        .add("trim", TRIM_USAGE, (interp, args) -> trim(args, true, true))
        .add("trimleft", TRIM_USAGE, (interp, args) -> trim(args, true, false))
        .add("trimright", TRIM_USAGE, (interp, args) -> trim(args, false, true))
        .add("wordend", "string index", StringCommands::wordend)
        .add("wordstart", "string index", StringCommands::wordstart);
  }

  /** The length in the UTF-8 of Tcl's C interface, which gives a null character two bytes. */
  private static Value bytelength(Interp interp, Args args) {
    String text = args.string(0);
    long bytes = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      bytes += c >= 0x800 ? 3 : c >= 0x80 || c == 0 ? 2 : 1;
    }
    return Value.of(bytes);
  }

  private static Value cat(Interp interp, Args args) {
    return args.has(0) ? concatenate(args.get(0), args.from(1)) : Value.EMPTY;
  }

  static Value concatenate(Value start, TclList more) {
    Value result = start;
    for (int i = 0; i < more.size(); i++) {
      result = result.append(more.get(i).toString());
    }
    return result;
  }

  private static Value first(Interp interp, Args args) {
    String needle = args.string(0);
    String haystack = args.string(1);
    int start = args.has(2) ? position(args.get(2), haystack) : 0;
    return Value.of(needle.isEmpty() ? -1 : haystack.indexOf(needle, start));
  }

  private static Value last(Interp interp, Args args) {
    String needle = args.string(0);
    String haystack = args.string(1);
    int limit = args.has(2) ? position(args.get(2), haystack) : haystack.length();
    int end = Span.through(0, limit, haystack.length()).to();
    return Value.of(needle.isEmpty() ? -1 : haystack.lastIndexOf(needle, end - needle.length()));
  }

  private static Value index(Interp interp, Args args) {
    String text = args.string(0);
    int at = position(args.get(1), text);
    return at >= 0 && at < text.length() ? Value.of(String.valueOf(text.charAt(at))) : Value.EMPTY;
  }

  private static Value map(Interp interp, Args args) {
    boolean ignoreCase = hasNocase(args);
    return Value.of(
        new StringMap(args.list(args.size() - 2), ignoreCase).apply(args.last().toString()));
  }

  private static Value match(Interp interp, Args args) {
    return Value.of(
        Glob.matches(args.string(args.size() - 2), args.last().toString(), hasNocase(args)));
  }

  private static boolean hasNocase(Args args) {
    if (args.has(2)) {
      StringComparison.option(args.get(0), "-nocase");
    }
    return args.has(2);
  }

  private static Value range(Interp interp, Args args) {
    String text = args.string(0);
    Span span = Span.of(args.get(1), args.get(2), text.length());
    return Value.of(text.substring(span.from(), span.to()));
  }

  private static Value repeat(Interp interp, Args args) {
    String text = args.string(0);
    int count = Math.max(0, args.integer(1));
    Value.checkLength((long) text.length() * count);
    return Value.of(text.repeat(count));
  }

  private static Value replace(Interp interp, Args args) {
    String text = args.string(0);
    int first = position(args.get(1), text);
    int last = position(args.get(2), text);
    if (last < 0 || first > last || first >= text.length()) {
      return args.get(0);
    }
    Span span = Span.through(first, last, text.length());
    return Value.of(
        text.substring(0, span.from()) + args.string(3, "") + text.substring(span.to()));
  }

  private static Value reverse(Interp interp, Args args) {
    return Value.of(new StringBuilder(args.string(0)).reverse().toString());
  }

  private static Value changeCase(Args args, LetterCase letterCase) {
    String text = args.string(0);
    if (!args.has(1)) {
      return Value.of(letterCase.apply(text));
    }
    int first = Math.max(0, position(args.get(1), text));
    int last = args.has(2) ? position(args.get(2), text) : first;
    return Value.of(letterCase.apply(text, Span.through(first, last, text.length())));
  }

  private static Value trim(Args args, boolean left, boolean right) {
    String text = args.string(0);
    String unwanted = args.has(1) ? args.string(1) : null;
    int start = 0;
    int end = text.length();
    while (left && start < end && isTrimmed(text.codePointAt(start), unwanted)) {
      start += Character.charCount(text.codePointAt(start));
    }
    while (right && end > start && isTrimmed(text.codePointBefore(end), unwanted)) {
      end -= Character.charCount(text.codePointBefore(end));
    }
    return end - start == text.length() ? args.get(0) : Value.of(text.substring(start, end));
  }

  private static boolean isTrimmed(int c, @Nullable String unwanted) {
    return unwanted == null ? c == 0 || CharClass.SPACE.contains(c) : unwanted.indexOf(c) >= 0;
  }

  private static Value wordend(Interp interp, Args args) {
    String text = args.string(0);
    int start = Span.clamp(position(args.get(1), text), 0, text.length());
    int end = CharacterRuns.skip(text, start, CharClass.WORD::contains);
    return Value.of(end == start && end < text.length() ? end + 1 : end);
  }

  private static Value wordstart(Interp interp, Args args) {
    String text = args.string(0);
    int start = Span.clamp(position(args.get(1), text), 0, text.length() - 1);
    while (start > 0 && isWordAt(text, start) && isWordAt(text, start - 1)) {
      start--;
    }
    return Value.of(start);
  }

  private static boolean isWordAt(String text, int at) {
    return CharClass.WORD.contains(text.charAt(at));
  }

  private static int position(Value index, String text) {
    return Index.resolve(index, text.length() - 1);
  }
}
