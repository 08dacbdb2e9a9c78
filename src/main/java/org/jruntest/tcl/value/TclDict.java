package org.jruntest.tcl.value;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dictionary in insertion order. A change takes amortised constant time, as successive
 * versions share a table (see {@link UndoLog}). Only {@link #EMPTY} may be shared between threads.
 */
public final class TclDict {
  public static final TclDict EMPTY = new TclDict(new DictTable(0));

  private final int size;
  private DictTable table;
  private int version;

  private TclDict(DictTable table) {
    this.table = table;
    this.size = table.size();
    this.version = table.version();
  }

  /** The dictionary of alternating keys and values; the last of equal keys wins. */
  public static TclDict fromPairs(List<Value> pairs) {
    if (pairs.size() % 2 != 0) {
      throw TclException.error("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
    }
    DictTable table = new DictTable(pairs.size() / 2);
    for (int i = 0; i < pairs.size(); i += 2) {
      table.preset(pairs.get(i), pairs.get(i + 1));
    }
    return new TclDict(table);
  }

  public int size() {
    return size;
  }

  public Value keyAt(int index) {
    return table(table.hasHoles()).keyAt(Objects.checkIndex(index, size));
  }

  public Value valueAt(int index) {
    return table(table.hasHoles()).valueAt(Objects.checkIndex(index, size));
  }

  public @Nullable Value get(String key) {
    return table(false).get(key);
  }

  public TclDict with(String key, Object value) {
    return with(Value.of(key), Value.from(value));
  }

  public TclDict with(Value key, Value value) {
    DictTable changed = size == 0 ? new DictTable(4) : table(table.isWornOut());
    changed.put(key, value);
    return new TclDict(changed);
  }

  public TclDict without(String key) {
    if (get(key) == null) {
      return this;
    }
    DictTable changed = table(table.isWornOut());
    changed.remove(key);
    return new TclDict(changed);
  }

  /** A table that holds exactly this version: a fresh one if need be, or if asked for. */
  private DictTable table(boolean fresh) {
    if (fresh || table.version() != version) {
      table = table.copyAt(version);
      version = table.version();
    }
    return table;
  }

  /** The keys and values, alternating. */
  public TclList toList() {
    Value[] pairs = new Value[size * 2];
    for (int i = 0; i < size; i++) {
      pairs[2 * i] = keyAt(i);
      pairs[2 * i + 1] = valueAt(i);
    }
    return TclList.of(pairs);
  }

  public Value toValue() {
    return Value.of(this);
  }
}
