package org.jruntest.expect.log;

import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/**
 * Where an interpreter's dialogue goes: {@code send_user}, {@code send_error}, {@code send_log} and
 * the echo of spawned programs. Each write is one whole piece of encoded text; no flush follows it.
 */
public interface Outputs {
  /** What the user sees, normally standard output. */
  OutputStream user();

  /** Normally standard error. */
  OutputStream error();

  /**
   * Opens the file of {@code log_file} or {@code exp_internal -f}, which will close the stream.
   *
   * @param path the file's absolute, normalized name
   * @return null to have the file opened as any other
   */
  default @Nullable OutputStream openLog(String path, boolean append) {
    return null;
  }
}
