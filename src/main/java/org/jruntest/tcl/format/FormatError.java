package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclException;

/** Errors in the format strings of {@code format} and {@code scan}. */
final class FormatError {
  private FormatError() {}

  static TclException of(String message, String detail) {
    return TclException.error(message, "TCL", "FORMAT", detail);
  }
}
