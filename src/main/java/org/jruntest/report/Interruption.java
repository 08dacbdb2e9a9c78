package org.jruntest.report;

/** How a summary says that a signal cut its run short. */
public final class Interruption {
  /** The start of the {@code ERROR:} message; the signal's name follows. */
  public static final String MESSAGE = "the run was interrupted by ";

  private Interruption() {}
}
