package org.jruntest.run.startup;

import java.util.HashMap;
import java.util.Map;
import org.jruntest.framework.Global;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Environment;

/** The directory and environment of a run before any of its files changed them. */
public record StartingPoint(String directory, Map<String, String> environment) {
  public static StartingPoint of(Interp interp) {
    return new StartingPoint(
        FileAccess.of(interp).directory(), new HashMap<>(Environment.of(interp).variables()));
  }

  public void applyTo(Interp interp) {
    FileAccess.of(interp).changeDirectory(directory);
    Frame globals = interp.globals();
    for (String name : globals.keys(Global.ENV.text())) {
      if (!environment.containsKey(name)) {
        globals.unset(Global.ENV, name);
      }
    }
    environment.forEach((name, value) -> globals.set(Global.ENV, name, value));
  }
}
