package org.jruntest.tcl.eval;

import java.util.HashMap;
import java.util.Map;

/** Gives each local name of one procedure a slot, when it is first used. All its calls share it. */
final class LocalLayout {
  /** Computed names must not make every later call's frame large. */
  private static final int MAX_SLOTS = 128;

  private final Map<String, Integer> slots = new HashMap<>();
  private int size;

  /** Gives a parameter the next slot. Of equal names, the first is the one that is seen. */
  void addParameter(String name) {
    slots.putIfAbsent(name, size++);
  }

  /** The name's slot, or -1 if it has none. */
  int slotOf(String name, boolean create) {
    Integer slot = slots.get(name);
    if (slot != null) {
      return slot;
    } else if (!create || size >= MAX_SLOTS) {
      return -1;
    }
    slots.put(name, size);
    return size++;
  }

  int size() {
    return size;
  }
}
