package org.jruntest.tcl.data;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code dict}, and those of them that compute with values alone. */
final class DictCommands {
  private DictCommands() {}

  static void fill(Ensemble table) {
    table
        .add("append", "dictVarName key ?value ...?", DictVariables::append)
        .add("create", "?key value ...?", DictCommands::create)
        .add("exists", "dictionary key ?key ...?", DictCommands::exists)
        .add("filter", "dictionary filterType ?arg ...?", DictCommands::filter)
        .add("for", DictLoop.USAGE, 3, 3, DictLoop::forEach)
        .add("get", "dictionary ?key ...?", DictCommands::get)
        .add("incr", "dictVarName key ?increment?", DictVariables::incr)
        .add("info", "dictionary", DictCommands::info)
        .add("keys", "dictionary ?pattern?", (interp, args) -> column(args, Column.KEYS))
        .add("lappend", "dictVarName key ?value ...?", DictVariables::lappend)
        .add("map", DictLoop.USAGE, 3, 3, DictLoop::map)
        .add("merge", "?dictionary ...?", DictCommands::merge)
        .add("remove", "dictionary ?key ...?", DictCommands::remove)
        .add("replace", "dictionary ?key value ...?", DictCommands::replace)
        .add("set", "dictVarName key ?key ...? value", DictVariables::set)
        .add("size", "dictionary", (interp, args) -> Value.of(args.get(0).asDict().size()))
        .add("unset", "dictVarName key ?key ...?", DictVariables::unset)
        .add("update", "dictVarName key varName ?key varName ...? script", DictScope::update)
        .add("values", "dictionary ?pattern?", (interp, args) -> column(args, Column.VALUES))
        .add("with", "dictVarName ?key ...? script", DictScope::with);
  }

  private enum Column {
    KEYS,
    VALUES;

    Value of(TclDict dict, int index) {
      return this == KEYS ? dict.keyAt(index) : dict.valueAt(index);
    }
  }

  private static Value create(Interp interp, Args args) {
    if (args.size() % 2 != 0) {
      throw args.wrongCount();
    }
    return TclDict.fromPairs(args.from(0)).toValue();
  }

  private static Value exists(Interp interp, Args args) {
    try {
      return Value.of(DictPath.find(args.get(0), args.from(1)) != null);
    } catch (TclException notADictionary) {
      return Value.FALSE;
    }
  }

  private static Value get(Interp interp, Args args) {
    return args.has(1)
        ? DictPath.get(args.get(0), args.from(1))
        : args.get(0).asDict().toList().toValue();
  }

  private static Value info(Interp interp, Args args) {
    return Value.of(args.get(0).asDict().size() + " entries in table");
  }

  private static Value column(Args args, Column column) {
    TclDict dict = args.get(0).asDict();
    TclList.Builder matches = new TclList.Builder();
    for (int i = 0; i < dict.size(); i++) {
      Value item = column.of(dict, i);
      if (!args.has(1) || Glob.matches(args.string(1), item.toString())) {
        matches.add(item);
      }
    }
    return matches.toValue();
  }

  private static Value filter(Interp interp, Args args) {
    String type = Options.match(args.get(1), "filterType", "key", "script", "value");
    if (type.equals("script")) {
      return DictLoop.filter(interp, args);
    }
    Column column = type.equals("key") ? Column.KEYS : Column.VALUES;
    TclDict dict = args.get(0).asDict();
    TclList patterns = args.from(2);
    TclDict kept = TclDict.EMPTY;
    for (int i = 0; i < dict.size(); i++) {
      if (matchesAny(patterns, column.of(dict, i).toString())) {
        kept = kept.with(dict.keyAt(i), dict.valueAt(i));
      }
    }
    return kept.toValue();
  }

  private static boolean matchesAny(TclList patterns, String text) {
    for (Value pattern : patterns) {
      if (Glob.matches(pattern.toString(), text)) {
        return true;
      }
    }
    return false;
  }

  private static Value merge(Interp interp, Args args) {
    Value first = args.has(0) ? args.get(0) : Value.EMPTY;
    TclDict original = first.asDict();
    TclDict merged = original;
    for (int i = 1; i < args.size(); i++) {
      merged = withPairs(merged, args.get(i).asDict().toList());
    }
    return merged == original ? first : merged.toValue();
  }

  private static Value remove(Interp interp, Args args) {
    TclDict dict = args.get(0).asDict();
    for (int i = 1; i < args.size(); i++) {
      dict = dict.without(args.string(i));
    }
    return dict.toValue();
  }

  private static Value replace(Interp interp, Args args) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    return withPairs(args.get(0).asDict(), args.from(1)).toValue();
  }

  private static TclDict withPairs(TclDict dict, TclList pairs) {
    TclDict result = dict;
    for (int i = 0; i < pairs.size(); i += 2) {
      result = result.with(pairs.get(i), pairs.get(i + 1));
    }
    return result;
  }
}
