package org.jruntest.expect.spawn;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The argument of {@code -i}: spawn ids, or the name of a global variable that holds some.
 *
 * @param variable the variable of an indirect list
 */
public record SpawnList(List<String> direct, @Nullable String variable) {
  /** The value of {@code any_spawn_id}. */
  public static final String ANY = "-1";

  public static SpawnList of(String id) {
    return new SpawnList(List.of(id), null);
  }

  /** Expect goes by the first letters, so a variable's name cannot begin as an id does. */
  public static SpawnList parse(Value argument) {
    String text = argument.toString();
    return text.startsWith("exp") || text.equals(ANY)
        ? new SpawnList(argument.asList().toStrings(), null)
        : new SpawnList(List.of(), text);
  }

  /** The ids that the list stands for now. A variable that is not set holds none. */
  public List<String> ids(Interp interp) {
    if (variable == null) {
      return direct;
    }
    Value value = interp.globals().find(variable);
    return value == null ? List.of() : value.asList().toStrings();
  }

  public boolean covers(Interp interp, String id) {
    List<String> ids = ids(interp);
    return ids.contains(id) || ids.contains(ANY);
  }

  /** What is left of this list once the other has replaced it; null if nothing is. */
  public @Nullable SpawnList without(SpawnList other) {
    if (variable != null) {
      return variable.equals(other.variable) ? null : this;
    }
    List<String> left = new ArrayList<>(direct);
    left.removeAll(other.direct);
    return left.isEmpty() ? null : new SpawnList(left, null);
  }

  public Value toValue() {
    return Value.from(variable == null ? direct : variable);
  }
}
