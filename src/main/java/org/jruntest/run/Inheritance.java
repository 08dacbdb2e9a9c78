package org.jruntest.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jruntest.run.parallel.GlobalUse;
import org.jruntest.tcl.eval.Interp;

/**
 * Gives a script the variables that it would find left over in a serial run, although its worker
 * has run other scripts, in another order.
 */
final class Inheritance {
  private final Interp interp;
  private final GlobalUse globalUse;

  /** The last script on this worker to set each variable that only scripts set. */
  private final Map<String, String> setHereBy = new HashMap<>();

  Inheritance(Interp interp, GlobalUse globalUse) {
    this.interp = interp;
    this.globalUse = globalUse;
  }

  /**
   * Drops what later scripts left here, and returns those of the earlier ones that must run before
   * this script, which then counts as run.
   */
  List<String> prepareFor(String script, List<String> earlier) {
    Map<String, String> serial = new HashMap<>();
    earlier.forEach(provider -> noteAssignments(provider, serial));
    Set<String> needed = new HashSet<>();
    for (String variable : expectedToDiffer(script, serial)) {
      String provider = serial.get(variable);
      if (provider != null) {
        needed.add(provider);
      } else if (globalUse.isOptional(variable)) {
        // Any other may have come from a library, and reading it would then be an error.
        interp.globals().unset(variable);
        setHereBy.remove(variable);
      }
    }
    List<String> providers = earlier.stream().filter(needed::contains).toList();
    providers.forEach(provider -> noteAssignments(provider, setHereBy));
    noteAssignments(script, setHereBy);
    return providers;
  }

  /** The variables that the script expects, and that a serial run has from another script. */
  private Set<String> expectedToDiffer(String script, Map<String, String> serial) {
    Set<String> variables = new HashSet<>(serial.keySet());
    variables.addAll(setHereBy.keySet());
    variables.removeIf(variable -> Objects.equals(serial.get(variable), setHereBy.get(variable)));
    if (!variables.isEmpty()) {
      variables.removeIf(globalUse.expectedBy(script, this::read).negate());
    }
    return variables;
  }

  private void noteAssignments(String script, Map<String, String> setBy) {
    for (String variable : globalUse.leftBy(script, this::read)) {
      if (!isFromSetUp(variable)) {
        setBy.put(variable, script);
      }
    }
  }

  private boolean isFromSetUp(String variable) {
    return !setHereBy.containsKey(variable) && interp.globals().exists(variable);
  }

  private String read(String script) {
    return ScriptTexts.read(interp, script);
  }
}
