package org.jruntest.tcl.value;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;

/**
 * An immutable list of values. Lists share arrays: a slice costs nothing, and appending claims the
 * array's next slot if no other list has, which makes it amortised constant time.
 */
public final class TclList extends AbstractList<Value> implements RandomAccess {
  /** The most elements in a list that a script builds. */
  public static final int MAX_SIZE = 1 << 27;

  public static final TclList EMPTY = new TclList(new Value[0], 0, 0);

  private final Value[] items;
  private final int offset;
  private final int size;

  private TclList(Value[] items, int offset, int size) {
    this.items = items;
    this.offset = offset;
    this.size = size;
  }

  /** A list over the array itself, which nobody may change afterwards. */
  public static TclList of(Value... items) {
    return new TclList(items, 0, items.length);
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

  @Override
  public Value get(int index) {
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
    // A small slice is copied, so that it does not keep a large array alive.
    return (to - from) * 4L < items.length - 16
        ? of(Arrays.copyOfRange(items, offset + from, offset + to))
        : new TclList(items, offset + from, to - from);
  }

  /** This list with one more element. */
  public TclList appended(Value element) {
    int end = offset + size;
    if (end < items.length && items[end] == null) {
      items[end] = element;
      return new TclList(items, offset, size + 1);
    }
    checkSize(size + 1L);
    Value[] larger = new Value[size + size / 2 + 4];
    System.arraycopy(items, offset, larger, 0, size);
    larger[size] = element;
    return new TclList(larger, 0, size + 1);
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
    Value[] copy = toValues();
    copy[index] = element;
    return of(copy);
  }

  /** A fresh array of the elements. */
  public Value[] toValues() {
    return Arrays.copyOfRange(items, offset, offset + size);
  }

  /** A fresh, modifiable list of the elements' strings. */
  public List<String> toStrings() {
    List<String> strings = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      strings.add(items[offset + i].toString());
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

    public int size() {
      return size;
    }

    public TclList build() {
      return new TclList(items, 0, size);
    }

    public Value toValue() {
      return Value.of(build());
    }
  }
}
