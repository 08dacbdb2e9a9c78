package org.jruntest.run.plan;

import java.nio.charset.StandardCharsets;
import org.jruntest.framework.LogFiles;
import org.jruntest.framework.TclCommand;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.value.TclException;

/** Keeps the scripts' {@link Timings} beside the result files, as {@code TOOL.timings}. */
public final class TimingsFile {
  private TimingsFile() {}

  private static String path(Interp interp) {
    return new LogFiles(interp).pathOf("timings");
  }

  public static Timings read(Interp interp) {
    try {
      return new Timings(interp.readScript(path(interp), "utf-8"));
    } catch (TclException e) {
      return new Timings("");
    }
  }

  public static void write(Interp interp, Timings timings) {
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
    try (Descriptor file = FileAccess.of(interp).open(path(interp), flags, 0666)) {
      file.write(timings.format().getBytes(StandardCharsets.UTF_8));
    } catch (PosixException | TclException e) {
      interp.call(
          TclCommand.SEND_ERROR,
          "WARNING: couldn't write " + path(interp) + ": " + e.getMessage() + "\n");
    }
  }
}
