package org.jruntest.tcl.eval;

import org.jspecify.annotations.Nullable;

/**
 * What Java code and computed words last meant by a name. Each name has one cell that it may use.
 */
final class NameCache {
  private static final int CELLS = 1024;

  private record Resolved(String name, Namespace from, int epoch, CommandEntry entry) {}

  private final @Nullable VariableRef[] variables = new VariableRef[CELLS];
  private final @Nullable Resolved[] commands = new Resolved[CELLS];

  VariableRef variable(String name) {
    int cell = name.hashCode() & (CELLS - 1);
    VariableRef known = variables[cell];
    if (known != null && known.name.text.equals(name)) {
      return known;
    }
    VariableRef ref = VariableRef.of(name);
    if (ref.key == null) {
      variables[cell] = ref;
    }
    return ref;
  }

  VariableRef element(String array, String key) {
    VariableRef whole = variable(array);
    return whole.key == null ? new VariableRef(whole.name, key) : VariableRef.of(array, key);
  }

  @SuppressWarnings("ReferenceEquality") // Namespaces have only their identity.
  @Nullable CommandEntry command(String name, Namespace from, int epoch) {
    int cell = name.hashCode() & (CELLS - 1);
    Resolved known = commands[cell];
    if (known != null
        && known.epoch == epoch
        && known.from == from
        && !known.entry.isDeleted()
        && known.name.equals(name)) {
      return known.entry;
    }
    CommandEntry entry = from.resolveCommand(name);
    if (entry != null) {
      commands[cell] = new Resolved(name, from, epoch, entry);
    }
    return entry;
  }
}
