package org.jruntest.run.plan;

import java.util.Set;
import org.jruntest.run.options.Script;

/** A script that was found, and what a run wants of it. See {@link Task}. */
public record Choice(Script script, Task.Role role, Set<String> files) {
  public static Choice whole(Script script) {
    return new Choice(script, Task.Role.RECORDED, Set.of());
  }
}
