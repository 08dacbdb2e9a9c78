package org.jruntest.run.options;

import java.util.List;
import org.jruntest.tcl.value.Glob;

/** Glob patterns, each of which may match a script's whole path or what follows any slash in it. */
public record ScriptPatterns(List<String> patterns) {
  public boolean match(String script) {
    for (String pattern : patterns) {
      if (Glob.matches(pattern, script) || Glob.matches("*/" + pattern, script)) {
        return true;
      }
    }
    return false;
  }
}
