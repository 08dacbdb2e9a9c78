package org.jruntest.framework;

import org.jruntest.report.Outcome;
import org.jruntest.tcl.eval.Interp;

/** The unexpected results that a baseline excuses: they leave the exit status alone. */
public final class KnownFailures {
  /** A baseline's answer for one result. */
  public interface Lookup {
    /**
     * The script is a path, or empty between scripts. The title is the name as the summary gives
     * it.
     */
    boolean lists(String script, Outcome outcome, String title);
  }

  private Lookup lookup = (script, outcome, title) -> false;

  /** No Tcl variable will do: suites use {@code test_name} for their own ends. */
  private String script = "";

  private KnownFailures() {}

  public static KnownFailures of(Interp interp) {
    return interp.attachment(KnownFailures.class, unused -> new KnownFailures());
  }

  public void are(Lookup listed) {
    lookup = listed;
  }

  /** The results that follow are this script's; an empty path stands for none. */
  public void enterScript(String path) {
    script = path;
  }

  boolean include(Outcome outcome, String title) {
    return lookup.lists(script, outcome, title);
  }
}
