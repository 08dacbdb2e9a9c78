package org.jruntest.tcl.io.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.posix.OwnEnvironment;
import org.jruntest.tcl.eval.Interp;
import org.jspecify.annotations.Nullable;

/** The variables that an interpreter gives its children. The JVM's own never change. */
public final class Environment {
  private final SystemEncoding encoding;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Inherited entries keep their bytes, even those that the encoding cannot restore. */
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private Environment(SystemEncoding encoding) {
    this.encoding = encoding;
    for (byte[] entry : OwnEnvironment.entries()) {
      String text = encoding.decode(entry);
      int equals = text.indexOf('=');
      if (equals > 0) {
        String name = text.substring(0, equals);
        values.putIfAbsent(name, text.substring(equals + 1));
        entries.putIfAbsent(name, entry);
      }
    }
  }

  /** The environment that the interpreter shares with its relatives. */
  public static Environment of(Interp interp) {
    return interp.sharedAttachment(
        Environment.class, owner -> new Environment(SystemEncoding.of(owner)));
  }

  public @Nullable String get(String name) {
    return values.get(name);
  }

  public void set(String name, String value) {
    if (!value.equals(values.put(name, value))) {
      entries.put(name, encoding.encode(name + "=" + value));
    }
  }

  public void unset(String name) {
    values.remove(name);
    entries.remove(name);
  }

  /** A read-only view of the variables. */
  public Map<String, String> variables() {
    return Collections.unmodifiableMap(values);
  }

  /** The {@code NAME=value} entries for a child. */
  public List<byte[]> entries() {
    return new ArrayList<>(entries.values());
  }
}
