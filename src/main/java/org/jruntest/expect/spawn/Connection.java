package org.jruntest.expect.spawn;

import java.io.InputStream;
import java.io.OutputStream;
import org.jruntest.posix.ExitStatus;

/** A two-way stream of bytes, such as an ssh channel, that can stand behind a spawn id. */
public interface Connection {
  /** The far side's output. A thread of its own reads it, until its end or an exception. */
  InputStream input();

  /** The far side's input. A thread of its own writes and flushes it. */
  OutputStream output();

  /** Called once, when the spawn id is closed. It must end a blocked read of {@link #input}. */
  void close();

  /** What {@code wait} reports. It may block, and may be called before or after {@link #close}. */
  default ExitStatus waitFor() {
    return ExitStatus.exited(0);
  }
}
