package org.jruntest.run;

/** Facts about this copy of the program. */
public final class Installation {
  /** The release of DejaGnu whose behaviour suites can count on. */
  public static final String DEJAGNU_VERSION = "1.6.3";

  private Installation() {}

  /** The folder that holds {@code lib/}, {@code config/} and {@code baseboards/}. */
  static String home() {
    return System.getProperty("jruntest.home", System.getProperty("user.dir"));
  }
}
