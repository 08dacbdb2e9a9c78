package org.jruntest.tcl.core;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code array}. */
final class ArrayCommand {
  private static final int LARGEST_BUCKET_COUNTED = 10;

  private ArrayCommand() {}

  static void fill(Ensemble table) {
    table.add(
        "exists",
        "arrayName",
        (interp, args) -> Value.of(interp.frame().peekArray(args.get(0)) != null));
    table.add(
        "size", "arrayName", (interp, args) -> Value.of(keys(interp, args.get(0), null).size()));
    table.add("names", "arrayName ?mode? ?pattern?", ArrayCommand::names);
    table.add("get", "arrayName ?pattern?", ArrayCommand::get);
    table.add("set", "arrayName list", ArrayCommand::set);
    table.add("unset", "arrayName ?pattern?", ArrayCommand::unset);
    table.add("statistics", "arrayName", ArrayCommand::statistics);
    ArraySearches.fill(table);
  }

  static Variable require(Interp interp, Value name) {
    Variable array = interp.frame().peekArray(name);
    if (array == null) {
      throw TclException.error("\"" + name + "\" isn't an array", "TCL", "LOOKUP", "ARRAY", name);
    }
    array.noteKeys(Access.READ);
    return array;
  }

  private static List<String> keys(Interp interp, Value name, @Nullable Value glob) {
    List<String> keys = interp.frame().keys(name);
    if (glob != null) {
      keys.removeIf(key -> !Glob.matches(glob.toString(), key));
    }
    return keys;
  }

  private static Value names(Interp interp, Args args) {
    String mode =
        args.has(2) ? Options.match(args.get(1), "option", "-exact", "-glob", "-regexp") : "-glob";
    List<String> keys =
        keys(interp, args.get(0), args.has(1) && mode.equals("-glob") ? args.last() : null);
    if (mode.equals("-exact")) {
      keys.removeIf(key -> !args.last().is(key));
    } else if (mode.equals("-regexp")) {
      keys.removeIf(key -> !Patterns.compile(interp, args.last(), 0).occursIn(key));
    }
    return Value.from(keys);
  }

  private static Value get(Interp interp, Args args) {
    Frame frame = interp.frame();
    TclList.Builder pairs = new TclList.Builder();
    for (String key : keys(interp, args.get(0), args.has(1) ? args.get(1) : null)) {
      // A trace may take an element away, which is no error while the array stays.
      Value value = frame.find(args.string(0), key);
      if (value != null || !frame.exists(args.get(0))) {
        pairs.add(key).add(value != null ? value : frame.get(args.string(0), key));
      }
    }
    return pairs.toValue();
  }

  private static Value set(Interp interp, Args args) {
    Frame frame = interp.frame();
    String name = args.string(0);
    frame.peekArray(args.get(0));
    Variable array = frame.storage(args.get(0), "set");
    if (Names.elementStart(name) >= 0) {
      throw TclException.error(
          "can't set \"" + name + "\": variable isn't array", "TCL", "LOOKUP", "VARNAME", name);
    }
    TclList pairs = args.list(1);
    if (pairs.size() % 2 != 0) {
      throw TclException.error(
          "list must have an even number of elements", "TCL", "ARGUMENT", "FORMAT");
    } else if (pairs.isEmpty()) {
      if (array.value() != null || array.isElement()) {
        throw TclException.error(
            "can't array set \"" + name + "\": variable isn't array", "TCL", "WRITE", "ARRAY");
      }
      array.makeArray();
    }
    for (int i = 0; i < pairs.size(); i += 2) {
      frame.set(name, pairs.get(i).toString(), pairs.get(i + 1));
    }
    return Value.EMPTY;
  }

  private static Value unset(Interp interp, Args args) {
    Frame frame = interp.frame();
    if (args.has(1)) {
      for (String key : keys(interp, args.get(0), args.get(1))) {
        frame.unset(args.string(0), key);
      }
    } else if (frame.peekArray(args.get(0)) != null) {
      frame.unset(args.string(0));
    }
    return Value.EMPTY;
  }

  private static Value statistics(Interp interp, Args args) {
    int[] buckets = require(interp, args.get(0)).makeArray().bucketSizes();
    int entries = IntStream.of(buckets).sum();
    int[] histogram = new int[LARGEST_BUCKET_COUNTED + 1];
    double distance = 0;
    for (int size : buckets) {
      histogram[Math.min(size, LARGEST_BUCKET_COUNTED)]++;
      distance += size == 0 ? 0 : (size + 1.0) * size / 2 / entries;
    }
    StringJoiner report =
        new StringJoiner("\n").add(entries + " entries in table, " + buckets.length + " buckets");
    for (int size = 0; size < histogram.length; size++) {
      report.add(
          "number of buckets with "
              + size
              + (size == LARGEST_BUCKET_COUNTED ? " or more" : "")
              + " entries: "
              + histogram[size]);
    }
    return Value.of(
        report
            .add(String.format(Locale.ROOT, "average search distance for entry: %.1f", distance))
            .toString());
  }
}
