package org.jruntest.tcl.value;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An immutable dictionary in insertion order. Successive versions share their keys, so adding a key
 * is amortised constant time; changing a value copies one array, and removing a key rebuilds.
 */
public final class TclDict {
  public static final TclDict EMPTY = new TclDict(new Keys(), new Value[0], 0);

  /** Grows only; each dictionary sees the first {@code size} keys. */
  private static final class Keys {
    final List<Value> inOrder = new ArrayList<>();
    final Map<String, Integer> positions = new HashMap<>();

    void add(Value key) {
      positions.put(key.toString(), inOrder.size());
      inOrder.add(key);
    }
  }

  private final Keys keys;
  private final Value[] values;
  private final int size;

  private TclDict(Keys keys, Value[] values, int size) {
    this.keys = keys;
    this.values = values;
    this.size = size;
  }

  /** The dictionary of alternating keys and values; the last of equal keys wins. */
  public static TclDict fromPairs(List<Value> pairs) {
    if (pairs.size() % 2 != 0) {
      throw TclException.error("missing value to go with key", "TCL", "VALUE", "DICTIONARY");
    }
    Keys keys = new Keys();
    Value[] values = new Value[pairs.size() / 2];
    for (int i = 0; i < pairs.size(); i += 2) {
      Integer position = keys.positions.get(pairs.get(i).toString());
      values[position == null ? keys.inOrder.size() : position] = pairs.get(i + 1);
      if (position == null) {
        keys.add(pairs.get(i));
      }
    }
    return new TclDict(keys, values, keys.inOrder.size());
  }

  public int size() {
    return size;
  }

  public Value keyAt(int index) {
    return keys.inOrder.get(Objects.checkIndex(index, size));
  }

  public Value valueAt(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  private int positionOf(String key) {
    Integer position = keys.positions.get(key);
    return position == null || position >= size ? -1 : position;
  }

  public @Nullable Value get(String key) {
    int position = positionOf(key);
    return position < 0 ? null : values[position];
  }

  public TclDict with(String key, Object value) {
    return with(Value.of(key), Value.from(value));
  }

  public TclDict with(Value key, Value value) {
    int position = positionOf(key.toString());
    if (position >= 0) {
      Value[] changed = values.clone();
      changed[position] = value;
      return new TclDict(keys, changed, size);
    } else if (size == 0 || keys.inOrder.size() != size) {
      return fromPairs(toList().appended(key).appended(value));
    }
    Value[] longer = size < values.length ? values : Arrays.copyOf(values, size * 2);
    keys.add(key);
    longer[size] = value;
    return new TclDict(keys, longer, size + 1);
  }

  public TclDict without(String key) {
    int position = positionOf(key);
    if (position < 0) {
      return this;
    }
    TclList pairs = toList();
    return fromPairs(
        new TclList.Builder(pairs.size())
            .addAll(pairs.subList(0, 2 * position))
            .addAll(pairs.subList(2 * position + 2, pairs.size()))
            .build());
  }

  /** The keys and values, alternating. */
  public TclList toList() {
    Value[] pairs = new Value[size * 2];
    for (int i = 0; i < size; i++) {
      pairs[2 * i] = keys.inOrder.get(i);
      pairs[2 * i + 1] = values[i];
    }
    return TclList.of(pairs);
  }

  public Value toValue() {
    return Value.of(this);
  }
}
