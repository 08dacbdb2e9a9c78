package org.jruntest.tcl.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/** Java state that belongs to an interpreter, one object for each class. */
final class Attachments {
  private final Map<Class<?>, Object> byType = new HashMap<>();

  <T> T get(Class<T> type, Supplier<? extends T> factory) {
    Object found = byType.get(type);
    if (found == null) {
      found = factory.get();
      byType.put(type, found);
    }
    return type.cast(found);
  }
}
