package org.jruntest.regex;

/**
 * A pattern is malformed, or too complex to compile or to match against some text. The message and
 * the code are those that Tcl gives.
 */
public final class RegexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String code;

  RegexException(String code, String message) {
    super(message, null, false, false);
    this.code = code;
  }

  /** Returns the error's symbolic name, such as {@code REG_EPAREN}. */
  public String code() {
    return code;
  }
}
