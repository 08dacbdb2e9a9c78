package org.jruntest.run.options;

/** A global variable's value from the command line. */
public record Setting(String variable, String value, Moment moment) {
  /** When the value is stored, which decides what can override it. */
  public enum Moment {
    /** Once, before the configuration files. They may change it. */
    FIRST,
    /** Before and after the suite's {@code site.exp}. The user's global files may change it. */
    AROUND_LOCAL_FILES,
    /** Before the configuration files, and again after them. */
    AROUND_CONFIGURATION,
    /** As above, and once more after the tool's init file. */
    ALWAYS,
    /** After the tool's init file. */
    LAST
  }
}
