package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives each local name of one procedure a slot, when it is first used. All its calls share it. */
final class LocalLayout {
  /** Computed names must not make every later call's frame large. */
  private static final int MAX_SLOTS = 128;

  private final Map<String, Integer> slots = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private int size;

  /**
   * Gives the name the next slot. Of parameters with equal names, the first is the one that is
   * seen.
   */
  int add(String name) {
    slots.putIfAbsent(name, size);
    names.add(name);
    return size++;
  }

  /** The name's slot, or -1 if it has none. */
  int slotOf(String name, boolean create) {
    Integer slot = slots.get(name);
    if (slot != null) {
      return slot;
    }
    return create && size < MAX_SLOTS ? add(name) : -1;
  }

  String nameOf(int slot) {
    return names.get(slot);
  }

  int size() {
    return size;
  }
}
