package org.jruntest.tcl.eval;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that lists its names in the order that Tcl does. Suites loop over {@code array
 * names} and {@code info procs}, so that order reaches their command lines and results.
 */
public final class NameTable<V> {
  private static final int GROWTH = 4;
  private static final int LOAD = 3;

  private static final class Link<V> {
    final String name;
    final int hash;
    V value;
    @Nullable Link<V> next;
    @Nullable Link<V> nextInIndex;

    Link(String name, int hash, V value) {
      this.name = name;
      this.hash = hash;
      this.value = value;
    }
  }

  private @Nullable Link<V>[] buckets = newBuckets(GROWTH);

  /**
   * The same links by Java's hash, which strings keep, and which spreads them better than Tcl's.
   */
  private @Nullable Link<V>[] index = newBuckets(GROWTH * GROWTH);

  private int size;
  private int changes;

  @SuppressWarnings("unchecked") // Java has no generic arrays.
  private static <V> @Nullable Link<V>[] newBuckets(int count) {
    return (Link<V>[]) new Link<?>[count];
  }

  private static int hash(String name) {
    int hash = 0;
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 0x80) {
        return hashBytes(name.getBytes(StandardCharsets.UTF_8));
      }
      hash = hash * 9 + c;
    }
    return hash;
  }

  private static int hashBytes(byte[] bytes) {
    int hash = 0;
    for (byte b : bytes) {
      hash = hash * 9 + (b & 0xFF);
    }
    return hash;
  }

  private @Nullable Link<V> find(String name) {
    int hash = name.hashCode();
    Link<V> link = index[hash & (index.length - 1)];
    while (link != null && (link.name.hashCode() != hash || !link.name.equals(name))) {
      link = link.nextInIndex;
    }
    return link;
  }

  public @Nullable V get(String name) {
    Link<V> link = find(name);
    return link == null ? null : link.value;
  }

  public void put(String name, V value) {
    Link<V> link = find(name);
    if (link != null) {
      link.value = value;
      return;
    }
    link = new Link<>(name, hash(name), value);
    insert(link);
    addToIndex(link);
    changes++;
    if (++size >= buckets.length * LOAD) {
      List<Link<V>> all = links();
      buckets = newBuckets(buckets.length * GROWTH);
      index = newBuckets(buckets.length * GROWTH);
      for (Link<V> moved : all) {
        insert(moved);
        addToIndex(moved);
      }
    }
  }

  private void addToIndex(Link<V> link) {
    int cell = link.name.hashCode() & (index.length - 1);
    link.nextInIndex = index[cell];
    index[cell] = link;
  }

  private void removeFromIndex(Link<V> link) {
    int cell = link.name.hashCode() & (index.length - 1);
    if (index[cell] == link) {
      index[cell] = link.nextInIndex;
    }
    for (Link<V> other = index[cell]; other != null; other = other.nextInIndex) {
      if (other.nextInIndex == link) {
        other.nextInIndex = link.nextInIndex;
      }
    }
  }

  private void insert(Link<V> link) {
    int bucket = link.hash & (buckets.length - 1);
    link.next = buckets[bucket];
    buckets[bucket] = link;
  }

  /** Removes the name, if it still stands for this very value. */
  public void remove(String name, V value) {
    int bucket = hash(name) & (buckets.length - 1);
    Link<V> previous = null;
    for (Link<V> link = buckets[bucket]; link != null; link = link.next) {
      if (link.value == value && link.name.equals(name)) {
        if (previous == null) {
          buckets[bucket] = link.next;
        } else {
          previous.next = link.next;
        }
        removeFromIndex(link);
        size--;
        changes++;
        return;
      }
      previous = link;
    }
  }

  /** How often a name has been added or removed. */
  public int changes() {
    return changes;
  }

  public int size() {
    return size;
  }

  /** Drops all entries without allocating, so that it works when the heap is full. */
  public void clear() {
    Arrays.fill(buckets, null);
    Arrays.fill(index, null);
    size = 0;
    changes++;
  }

  /** A snapshot of the values. */
  public List<V> values() {
    List<V> values = new ArrayList<>(size);
    for (Link<V> link : links()) {
      values.add(link.value);
    }
    return values;
  }

  /** How many names each bucket holds. */
  public int[] bucketSizes() {
    int[] sizes = new int[buckets.length];
    for (Link<V> link : links()) {
      sizes[link.hash & (buckets.length - 1)]++;
    }
    return sizes;
  }

  private List<Link<V>> links() {
    List<Link<V>> all = new ArrayList<>(size);
    for (Link<V> first : buckets) {
      for (Link<V> link = first; link != null; link = link.next) {
        all.add(link);
      }
    }
    return all;
  }

  int bucketCount() {
    return buckets.length;
  }

  /** Takes on another table's size and the order of its names. */
  void arrange(int bucketCount, List<String> order) {
    Map<String, Link<V>> unplaced = new LinkedHashMap<>();
    links().forEach(link -> unplaced.put(link.name, link));
    buckets = newBuckets(bucketCount);
    for (int i = order.size() - 1; i >= 0; i--) {
      Link<V> link = unplaced.remove(order.get(i));
      if (link != null) {
        insert(link);
      }
    }
    unplaced.values().forEach(this::insert);
    changes++;
  }
}
