package org.jruntest.tcl.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list of values. Lists share arrays: a slice costs nothing, and appending claims the
 * array's next slot if no other list has, which makes it amortised constant time. So is replacing
 * an element of a long list: see {@link UndoLog}.
 */
public final class TclList extends AbstractList<Value> implements RandomAccess {
  /** The most elements in a list that a script builds. */
  public static final int MAX_SIZE = 1 << 27;

  public static final TclList EMPTY = of();

  /** Below this size, copying a list is cheaper than keeping a log for it. */
  private static final int SHORTEST_LOGGED = 32;

  private final int size;
  private Value[] items;
  private int offset;

  /** The changes to the array; null if its elements never change. */
  private @Nullable UndoLog log;

  private final int version;

  private TclList(Value[] items, int offset, int size, @Nullable UndoLog log) {
    this.items = items;
    this.offset = offset;
    this.size = size;
    this.log = log;
    this.version = log == null ? 0 : log.version();
  }

  /** A list over the array itself, which nobody may change afterwards. */
  public static TclList of(Value... items) {
    return new TclList(items, 0, items.length, null);
  }

  /** A list of the elements, each converted by {@link Value#from}. */
  public static TclList from(Collection<?> elements) {
    if (elements instanceof TclList list) {
      return list;
    }
    Value[] items = new Value[elements.size()];
    int count = 0;
    for (Object element : elements) {
      items[count++] = Value.from(element);
    }
    return of(items);
  }

  /** Refuses to build a list of more than {@link #MAX_SIZE} elements. */
  public static void checkSize(long size) {
    if (size > MAX_SIZE) {
      throw TclException.error(
          "max length of a Tcl list (" + MAX_SIZE + " elements) exceeded", "TCL", "MEMORY");
    }
  }

  /** Leaves an array that a later version has changed. This precedes every use of the array. */
  private void refresh() {
    if (log != null && log.version() != version) {
      items = log.rewind(items, offset, offset + size, version);
      offset = 0;
      log = null;
    }
  }

  @Override
  public Value get(int index) {
    refresh();
    return items[offset + Objects.checkIndex(index, size)];
  }

  @Override
  public int size() {
    return size;
  }

  /** The elements from {@code from} up to, but without, {@code to}. */
  @Override
  public TclList subList(int from, int to) {
    Objects.checkFromToIndex(from, to, size);
    refresh();
    // A small slice is copied, so that it does not keep a large array alive.
    return (to - from) * 4L < items.length - 16
        ? of(Arrays.copyOfRange(items, offset + from, offset + to))
        : new TclList(items, offset + from, to - from, log);
  }

  /** This list with one more element. */
  public TclList appended(Value element) {
    refresh();
    int end = offset + size;
    if (end < items.length && items[end] == null) {
      items[end] = element;
      return new TclList(items, offset, size + 1, log);
    }
    checkSize(size + 1L);
    Value[] larger = new Value[size + size / 2 + 4];
    System.arraycopy(items, offset, larger, 0, size);
    larger[size] = element;
    return new TclList(larger, 0, size + 1, null);
  }

  /** This list followed by the other's elements. */
  public TclList appendedAll(TclList more) {
    TclList longer = this;
    for (int i = 0; i < more.size; i++) {
      longer = longer.appended(more.get(i));
    }
    return longer;
  }

  /** This list with another element at the index. */
  public TclList with(int index, Value element) {
    Objects.checkIndex(index, size);
    refresh();
    if (log != null && !log.isFull(size)) {
      log.write(items, offset + index, element);
      return new TclList(items, offset, size, log);
    }
    // Without spare slots, a list that also grows would be copied at every change.
    Value[] copy = new Value[size < SHORTEST_LOGGED ? size : size + size / 4];
    System.arraycopy(items, offset, copy, 0, size);
    copy[index] = element;
    return new TclList(copy, 0, size, size < SHORTEST_LOGGED ? null : new UndoLog());
  }

  /** A fresh array of the elements. */
  public Value[] toValues() {
    refresh();
    return Arrays.copyOfRange(items, offset, offset + size);
  }

  /** A fresh, modifiable list of the elements' strings. */
  public List<String> toStrings() {
    List<String> strings = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      strings.add(get(i).toString());
    }
    return strings;
  }

  public Value toValue() {
    return Value.of(this);
  }

  /** Collects the elements of one list; it must not be used after the list is built. */
  public static final class Builder {
    private Value[] items;
    private int size;

    public Builder() {
      this(8);
    }

    public Builder(int capacity) {
      checkSize(capacity);
      items = new Value[capacity];
    }

    public Builder add(Value element) {
      reserve(1);
      items[size++] = element;
      return this;
    }

    public Builder add(String element) {
      return add(Value.of(element));
    }

    public Builder addAll(TclList list) {
      list.refresh();
      reserve(list.size);
      System.arraycopy(list.items, list.offset, items, size, list.size);
      size += list.size;
      return this;
    }

    private void reserve(int more) {
      if (more > items.length - size) {
        checkSize((long) size + more);
        items = Arrays.copyOf(items, Math.max(size + more, size * 2));
      }
    }

    public TclList build() {
      return new TclList(items, 0, size, null);
    }

    public Value toValue() {
      return Value.of(build());
    }
  }
}
