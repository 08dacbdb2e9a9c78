package org.jruntest.tcl.io.system;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.posix.OwnEnvironment;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The variables that an interpreter gives its children. The JVM's own never change. */
public final class Environment {
  private final SystemEncoding encoding;
  private final Map<String, String> values = new LinkedHashMap<>();

  /** Inherited entries keep their bytes, even those that the encoding cannot restore. */
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  private final Watching watching;

  private Environment(Interp owner) {
    this.encoding = SystemEncoding.of(owner);
    this.watching = owner.watching();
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
    return interp.sharedAttachment(Environment.class, Environment::new);
  }

  public @Nullable String get(String name) {
    note(name, Access.READ);
    return values.get(name);
  }

  public void set(String name, String value) {
    note(name, Access.WRITE);
    if (!value.equals(values.put(name, value))) {
      entries.put(name, encoding.encode(name + "=" + value));
    }
  }

  public void unset(String name) {
    note(name, Access.WRITE);
    values.remove(name);
    entries.remove(name);
  }

  /** A read-only view of the variables. */
  public Map<String, String> variables() {
    noteListing();
    return Collections.unmodifiableMap(values);
  }

  /** The {@code NAME=value} entries for a child. */
  public List<byte[]> entries() {
    noteListing();
    return new ArrayList<>(entries.values());
  }

  private void note(String name, Access access) {
    watching.note(Thing.Kind.ENVIRONMENT, "", name, access);
  }

  private void noteListing() {
    watching.listed(Thing.Kind.ENVIRONMENT, "", "*");
  }
}
