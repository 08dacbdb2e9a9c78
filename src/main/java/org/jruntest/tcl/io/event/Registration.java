package org.jruntest.tcl.io.event;

/** Something that the event loop will call. */
public interface Registration {
  /** Makes sure that it is not called any more. A second call does nothing. */
  void cancel();
}
