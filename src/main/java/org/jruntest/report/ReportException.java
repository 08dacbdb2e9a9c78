package org.jruntest.report;

import org.jruntest.posix.PosixException;
import org.jruntest.report.file.FileException;

/** A result file cannot be written. No script can catch this: it ends the run. */
public final class ReportException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public ReportException(String path, PosixException cause) {
    super("cannot write " + path + ": " + cause.getMessage(), cause);
  }

  public ReportException(FileException cause) {
    super(cause.getMessage(), cause);
  }
}
