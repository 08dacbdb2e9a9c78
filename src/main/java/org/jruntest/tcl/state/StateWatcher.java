package org.jruntest.tcl.state;

/** Is told of each access to an interpreter's lasting state, before it happens. */
public interface StateWatcher {
  void note(Thing thing, Access access);

  /** The script lists the things of the pattern's kind and owner that match its name. */
  void listed(Thing pattern);

  /** The work runs only because the guard is absent, as a library is loaded only once. */
  void once(Thing guard, Runnable work);
}
