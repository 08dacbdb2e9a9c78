package org.jruntest.run.options;

/** What in a suite is promised not to depend on anything that ran before it. */
public enum Independence {
  /** No promise. */
  NOTHING,
  /** The files that scripts pick. The scripts themselves leave variables for each other. */
  FILES,
  SCRIPTS
}
