package org.jruntest.run.options;

/** Facts about this copy of the program. */
public final class Installation {
  /** The release of DejaGnu whose behaviour suites can count on. */
  public static final String DEJAGNU_VERSION = "1.6.3";

  private Installation() {}
}
