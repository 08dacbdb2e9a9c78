package org.jruntest.tcl.data;

import java.util.Comparator;
import java.util.function.IntBinaryOperator;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of {@code lsort}. It sorts groups of elements; without a stride each has just one. */
final class ListSort {
  private static final String[] OPTIONS = {
    "-ascii",
    "-command",
    "-decreasing",
    "-dictionary",
    "-increasing",
    "-index",
    "-indices",
    "-integer",
    "-nocase",
    "-real",
    "-stride",
    "-unique"
  };

  private final Interp interp;
  private Collation collation = Collation.ASCII;
  private @Nullable Value command;
  private KeySelector selector = KeySelector.WHOLE_ELEMENT;
  private int stride = 1;
  private boolean decreasing;
  private boolean indices;
  private boolean ignoreCase;
  private boolean unique;

  private ListSort(Interp interp) {
    this.interp = interp;
  }

  static Value run(Interp interp, Args args) {
    ListSort sort = new ListSort(interp);
    for (OptionReader options = new OptionReader(args, 1, OPTIONS); options.hasNext(); ) {
      sort.readOption(options);
    }
    return sort.sort(args.last().asList());
  }

  private void readOption(OptionReader options) {
    String option = options.next();
    switch (option) {
      case "-command" ->
          command = options.value("\"-command\" option must be followed by comparison command");
      case "-decreasing" -> decreasing = true;
      case "-increasing" -> decreasing = false;
      case "-index" -> selector = options.keySelector();
      case "-indices" -> indices = true;
      case "-nocase" -> ignoreCase = true;
      case "-stride" -> readStride(options);
      case "-unique" -> unique = true;
      default -> {
        collation = Collation.named(option);
        command = null;
      }
    }
  }

  private void readStride(OptionReader options) {
    stride = options.value("\"-stride\" option must be followed by stride length").asInt();
    if (stride < 2) {
      throw failure("stride length must be at least 2", "BADSTRIDE");
    }
  }

  private Value sort(TclList list) {
    Comparator<Value> comparator = comparator();
    if (list.isEmpty()) {
      return Value.EMPTY;
    }
    Value[] keys = keys(list);
    int direction = decreasing ? -1 : 1;
    IntBinaryOperator order =
        (a, b) -> direction * Integer.signum(comparator.compare(keys[a], keys[b]));
    int[] groups =
        MergeSort.sortedPositions(
            keys.length,
            order,
            comparator instanceof Collation builtIn ? ranks(builtIn, keys) : null);
    TclList.Builder sorted = new TclList.Builder(list.size());
    for (int i = 0; i < groups.length; i++) {
      boolean repeated =
          unique && i + 1 < groups.length && order.applyAsInt(groups[i], groups[i + 1]) == 0;
      if (!repeated) {
        addGroup(sorted, list, groups[i]);
      }
    }
    return sorted.toValue();
  }

  private long[] ranks(Collation builtIn, Value[] keys) {
    long[] ranks = new long[keys.length];
    for (int i = 0; i < ranks.length; i++) {
      ranks[i] = decreasing ? ~builtIn.rank(keys[i]) : builtIn.rank(keys[i]);
    }
    return ranks;
  }

  private void addGroup(TclList.Builder sorted, TclList list, int group) {
    for (int at = group * stride; at < (group + 1) * stride; at++) {
      sorted.add(indices ? Value.of(at) : list.get(at));
    }
  }

  private Value[] keys(TclList list) {
    int offset = stride == 1 ? 0 : offsetInGroup(list);
    KeySelector inElement = stride == 1 ? selector : selector.withoutLeading();
    Value[] keys = new Value[list.size() / stride];
    for (int group = 0; group < keys.length; group++) {
      keys[group] = inElement.select(list.get(group * stride + offset));
      if (command == null) {
        collation.validate(keys[group]);
      }
    }
    return keys;
  }

  private int offsetInGroup(TclList list) {
    if (list.size() % stride != 0) {
      throw failure("list size must be a multiple of the stride length", "BADSTRIDE");
    }
    int offset = selector.leadingPosition(stride);
    if (offset < 0 || offset >= stride) {
      throw failure(
          "when used with \"-stride\", the leading \"-index\" value must be within the group",
          "BADINDEX");
    }
    return offset;
  }

  private Comparator<Value> comparator() {
    if (command == null) {
      return ignoreCase ? collation.ignoringCase() : collation;
    }
    TclList prefix = command.asList();
    return (a, b) -> compareByCommand(prefix, a, b);
  }

  private int compareByCommand(TclList prefix, Value a, Value b) {
    Value result;
    try {
      result =
          interp.evalWords(
              new TclList.Builder(prefix.size() + 2).addAll(prefix).add(a).add(b).build());
    } catch (TclException e) {
      throw e.addContext("-compare command");
    }
    if (!result.isLong()) {
      throw failure("-compare command returned non-integer result", "COMPARISONFAILED");
    }
    return Long.signum(result.asLong());
  }

  private static TclException failure(String message, String reason) {
    return TclException.error(message, "TCL", "OPERATION", "LSORT", reason);
  }
}
