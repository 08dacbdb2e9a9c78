package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Glob;

/** A child of the global namespace that is made when a script first names it. */
public final class LazyNamespace {
  private final String name;
  private final Runnable maker;
  private int holds;

  /** The maker runs each time that the name is looked up in vain. */
  public LazyNamespace(Interp interp, String name, Runnable maker) {
    this.name = name;
    this.maker = maker;
    interp.globalNamespace().lazyChild = this;
  }

  /** Until the pause ends, looking for the namespace does not make it. */
  public Watching.Pause hold() {
    holds++;
    return () -> holds--;
  }

  void missed(String childName) {
    if (holds == 0 && childName.equals(name)) {
      maker.run();
    }
  }

  void listed(String glob) {
    if (Glob.matches(glob, "::" + name)) {
      missed(name);
    }
  }
}
