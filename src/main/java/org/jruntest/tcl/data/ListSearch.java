package org.jruntest.tcl.data;

import java.util.function.Predicate;
import org.jruntest.regex.Regex;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of {@code lsearch}. */
final class ListSearch {
  private static final String[] OPTIONS = {
    "-all",
    "-ascii",
    "-bisect",
    "-decreasing",
    "-dictionary",
    "-exact",
    "-glob",
    "-increasing",
    "-index",
    "-inline",
    "-integer",
    "-nocase",
    "-not",
    "-real",
    "-regexp",
    "-sorted",
    "-start",
    "-subindices"
  };
  private static final int NOT_FOUND = -1;

  private enum Style {
    EXACT,
    GLOB,
    REGEXP,
    SORTED
  }

  private final Interp interp;
  private final Value pattern;
  private Style style = Style.GLOB;
  private Collation collation = Collation.ASCII;
  private KeySelector selector = KeySelector.WHOLE_ELEMENT;
  private @Nullable Value start;
  private boolean all;
  private boolean bisect;
  private boolean decreasing;
  private boolean inline;
  private boolean ignoreCase;
  private boolean negated;
  private boolean subindices;

  private ListSearch(Interp interp, Value pattern) {
    this.interp = interp;
    this.pattern = pattern;
  }

  static Value run(Interp interp, Args args) {
    ListSearch search = new ListSearch(interp, args.last());
    for (OptionReader options = new OptionReader(args, 2, OPTIONS); options.hasNext(); ) {
      search.readOption(options);
    }
    search.reconcileOptions();
    return search.search(args.list(args.size() - 2));
  }

  private void readOption(OptionReader options) {
    String option = options.next();
    switch (option) {
      case "-all" -> all = true;
      case "-bisect" -> {
        bisect = true;
        style = Style.SORTED;
      }
      case "-decreasing" -> decreasing = true;
      case "-exact" -> style = Style.EXACT;
      case "-glob" -> style = Style.GLOB;
      case "-increasing" -> decreasing = false;
      case "-index" -> selector = options.keySelector();
      case "-inline" -> inline = true;
      case "-nocase" -> ignoreCase = true;
      case "-not" -> negated = true;
      case "-regexp" -> style = Style.REGEXP;
      case "-sorted" -> style = Style.SORTED;
      case "-start" -> start = options.value("missing starting index");
      case "-subindices" -> subindices = true;
      default -> collation = Collation.named(option);
    }
  }

  private void reconcileOptions() {
    if (subindices && selector.isWholeElement()) {
      throw badMix("-subindices cannot be used without -index option");
    } else if (bisect && (all || negated)) {
      throw badMix("-bisect is not compatible with -all or -not");
    }
    if (style == Style.SORTED && (all || negated)) {
      style = Style.EXACT;
    }
    if (ignoreCase) {
      collation = collation.ignoringCase();
    }
  }

  private Value search(TclList list) {
    int from = start == null ? 0 : Math.max(0, Index.resolve(start, list.size() - 1));
    if (start != null && from >= list.size()) {
      return all || inline ? Value.EMPTY : Value.of(NOT_FOUND);
    }
    Predicate<Value> matcher = matcher();
    if (!all) {
      int found = style == Style.SORTED ? halve(list, from) : scan(list, from, matcher);
      return describe(list, found);
    }
    TclList.Builder results = new TclList.Builder();
    for (int at = scan(list, from, matcher); at != NOT_FOUND; at = scan(list, at + 1, matcher)) {
      results.add(inline && subindices ? selector.select(list.get(at)) : describe(list, at));
    }
    return results.toValue();
  }

  private Predicate<Value> matcher() {
    if (style == Style.REGEXP) {
      Regex regex = Patterns.compile(interp, pattern, ignoreCase ? Regex.NOCASE : 0);
      return key -> regex.occursIn(key.toString());
    } else if (style == Style.GLOB) {
      String glob = pattern.toString();
      return key -> Glob.matches(glob, key.toString(), ignoreCase);
    }
    collation.validate(pattern);
    return key -> collation.equal(key, pattern);
  }

  private int scan(TclList list, int from, Predicate<Value> matcher) {
    for (int at = from; at < list.size(); at++) {
      if (matcher.test(selector.select(list.get(at))) != negated) {
        return at;
      }
    }
    return NOT_FOUND;
  }

  /** The first match in a sorted list; or, to bisect, the last element not after the pattern. */
  private int halve(TclList list, int from) {
    int low = from;
    int high = list.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      int order = compareWithPattern(list.get(middle));
      if (order < 0 || (order == 0 && bisect)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    if (bisect) {
      return low - 1;
    }
    return low < list.size() && compareWithPattern(list.get(low)) == 0 ? low : NOT_FOUND;
  }

  private int compareWithPattern(Value element) {
    int order = collation.compare(selector.select(element), pattern);
    return decreasing ? -order : order;
  }

  private Value describe(TclList list, int found) {
    if (inline) {
      return found == NOT_FOUND ? Value.EMPTY : list.get(found);
    } else if (!subindices) {
      return Value.of(found);
    }
    TclList inElement = found == NOT_FOUND ? selector.path() : selector.locate(list.get(found));
    return TclList.of(Value.of(found)).appendedAll(inElement).toValue();
  }

  private static TclException badMix(String message) {
    return TclException.error(message, "TCL", "OPERATION", "LSEARCH", "BAD_OPTION_MIX");
  }
}
