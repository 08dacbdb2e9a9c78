package org.jruntest.tcl.eval;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Java state that belongs to an interpreter, one object for each class. */
final class Attachments {
  private final Map<Class<?>, Object> byType = new HashMap<>();

  <T> T get(Class<T> type, Function<Interp, ? extends T> factory, Interp owner) {
    Object found = byType.get(type);
    if (found == null) {
      found = factory.apply(owner);
      byType.put(type, found);
    }
    return type.cast(found);
  }
}
