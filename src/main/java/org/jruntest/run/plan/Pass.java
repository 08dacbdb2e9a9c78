package org.jruntest.run.plan;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One round through the scripts, with its own values for some variables. The name may be empty. */
public record Pass(String name, Map<String, String> variables) {
  private static final Pass ONLY = new Pass("", Map.of());

  /**
   * The passes to run.
   *
   * @param multipass a list with a name and any number of {@code VARIABLE=value} for each pass
   * @param wanted the names of the passes to run, in their order; none means all
   */
  static List<Pass> select(TclList multipass, List<String> wanted) {
    List<Pass> all =
        multipass.isEmpty()
            ? List.of(ONLY)
            : multipass.stream()
                .map(description -> parse(description.asList().toStrings()))
                .toList();
    return wanted.isEmpty()
        ? all
        : wanted.stream()
            .flatMap(name -> all.stream().filter(pass -> pass.name().equals(name)).limit(1))
            .toList();
  }

  private static Pass parse(List<String> words) {
    if (words.isEmpty()) {
      return ONLY;
    }
    Map<String, String> variables = new LinkedHashMap<>();
    for (String word : words.subList(1, words.size())) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw TclException.error("MULTIPASS has \"" + word + "\" where VARIABLE=value must be");
      }
      variables.put(word.substring(0, equals), word.substring(equals + 1));
    }
    return new Pass(words.get(0), variables);
  }

  /** Runs the work with this pass's variables set, and then puts back what they held. */
  public void around(Interp interp, Runnable work) {
    Globals globals = new Globals(interp);
    globals.set(Global.MULTIPASS_NAME, name);
    if (!name.isEmpty()) {
      interp.call(Proc.CLONE_OUTPUT, "Running pass `" + name + "' ...");
    }
    Map<String, @Nullable Value> saved = new LinkedHashMap<>();
    for (Map.Entry<String, String> entry : variables.entrySet()) {
      saved.put(entry.getKey(), interp.globals().find(entry.getKey()));
      Value value = interp.evalIn(interp.globals(), Value.list("subst", entry.getValue()));
      globals.set(entry.getKey(), value);
      Verbose.say(interp, 1, entry.getKey() + " is now " + value);
    }
    work.run();
    for (Map.Entry<String, @Nullable Value> entry : saved.entrySet()) {
      Value before = entry.getValue();
      if (before == null) {
        globals.unset(entry.getKey());
      } else {
        globals.set(entry.getKey(), before);
      }
    }
  }
}
