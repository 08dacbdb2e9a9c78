package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** What {@code scan} has read, by slot. */
final class ScanResult {
  private final @Nullable Value[] slots;
  private final boolean exhausted;

  ScanResult(@Nullable Value[] slots, boolean exhausted) {
    this.slots = slots;
    this.exhausted = exhausted;
  }

  /** Whether the input ended before the first conversion. */
  boolean isExhausted() {
    return exhausted;
  }

  @Nullable Value get(int slot) {
    return slots[slot];
  }

  /** Every slot, with an empty element where nothing was read. */
  Value toList() {
    TclList.Builder list = new TclList.Builder(slots.length);
    for (Value value : slots) {
      list.add(value == null ? Value.EMPTY : value);
    }
    return list.toValue();
  }
}
