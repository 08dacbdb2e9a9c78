package org.jruntest.expect.log;

import java.io.IOException;
import java.io.OutputStream;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclException;

/** An open file of {@code log_file} or {@code exp_internal}. Its failures are Tcl errors. */
record LogFile(String name, OutputStream stream) {
  private static final int PERMISSIONS = 0666;

  static LogFile open(Interp interp, Outputs outputs, String name, boolean append) {
    FileAccess files = FileAccess.of(interp);
    OutputStream replacement = outputs.openLog(files.normalize(name), append);
    if (replacement != null) {
      return new LogFile(name, replacement);
    }
    int flags =
        OpenFlags.WRITE_ONLY | OpenFlags.CREATE | (append ? OpenFlags.APPEND : OpenFlags.TRUNCATE);
    try {
      return new LogFile(name, new DescriptorStream(files.open(name, flags, PERMISSIONS)));
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't open", name, e);
    }
  }

  void write(byte[] bytes) {
    try {
      stream.write(bytes);
    } catch (IOException | PosixException e) {
      throw failure(e);
    }
  }

  void close() {
    try {
      stream.close();
    } catch (IOException | PosixException e) {
      throw failure(e);
    }
  }

  private TclException failure(Exception cause) {
    return TclException.error("error writing \"" + name + "\": " + cause.getMessage());
  }
}
