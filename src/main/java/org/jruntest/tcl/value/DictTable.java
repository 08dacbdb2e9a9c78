package org.jruntest.tcl.value;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The changeable storage behind the successive versions of a {@link TclDict}. */
final class DictTable {
  private final Map<String, Integer> positions = new HashMap<>();
  private final UndoLog log = new UndoLog();
  private Value[] keys;

  /** A removed entry leaves a hole: its key stays in place, without a value. */
  private @Nullable Value[] values;

  private int used;

  DictTable(int capacity) {
    keys = new Value[capacity];
    values = new Value[capacity];
  }

  int size() {
    return positions.size();
  }

  int version() {
    return log.version();
  }

  boolean hasHoles() {
    return used > size();
  }

  boolean isWornOut() {
    return log.isFull(size());
  }

  @Nullable Value get(String key) {
    Integer position = positions.get(key);
    return position == null ? null : values[position];
  }

  Value keyAt(int position) {
    return keys[position];
  }

  Value valueAt(int position) {
    return Objects.requireNonNull(values[position]);
  }

  /** Stores without logging the change, which is only for a table that no dictionary sees yet. */
  void preset(Value key, Value value) {
    int position = reserve(key);
    values[position] = value;
  }

  void put(Value key, Value value) {
    int position = reserve(key);
    log.write(values, position, value);
  }

  void remove(String key) {
    Integer position = positions.remove(key);
    if (position != null) {
      log.write(values, position, null);
    }
  }

  private int reserve(Value key) {
    Integer known = positions.putIfAbsent(key.toString(), used);
    if (known != null) {
      return known;
    }
    if (used == keys.length) {
      keys = Arrays.copyOf(keys, 2 * used + 4);
      values = Arrays.copyOf(values, keys.length);
    }
    keys[used] = key;
    return used++;
  }

  /** A new table, without holes or history, of the entries at the version. */
  DictTable copyAt(int version) {
    @Nullable Value[] then = log.rewind(values, 0, used, version);
    DictTable copy = new DictTable(used);
    for (int i = 0; i < used; i++) {
      Value value = then[i];
      if (value != null) {
        copy.preset(keys[i], value);
      }
    }
    return copy;
  }
}
