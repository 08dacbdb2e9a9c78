package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Launch;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.file.FileWatcher;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;

/** Starts the children of an interpreter, for {@code exec} and {@code spawn} alike. */
public final class Processes {
  private Processes() {}

  /** Describes a child with the interpreter's environment and working directory. */
  public static Launch describe(Interp interp, List<String> command) {
    FileWatcher watcher = FileAccess.of(interp).watcher();
    if (watcher != null) {
      watcher.launching(command);
    }
    SystemEncoding encoding = SystemEncoding.of(interp);
    List<byte[]> arguments = new ArrayList<>();
    for (String word : command) {
      arguments.add(encoding.encode(word));
    }
    return new Launch(
        arguments, Environment.of(interp).entries(), FileAccess.of(interp).nativeDirectory());
  }

  /**
   * Starts a child as one of the {@link Offspring}; failure is a Tcl error that names the program.
   */
  public static ChildProcess start(Interp interp, Launch launch, String program) {
    try {
      return Offspring.of(interp).start(launch);
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't execute", program, e);
    }
  }
}
