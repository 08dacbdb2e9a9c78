package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.TclDict;

/** What an object system knows about a frame, such as the method that runs in it. */
public interface FrameContext {
  /** The frame has its parameters, and its body is about to run. */
  default void begin(Frame frame) {}

  /** How an error's stack names the body. */
  String describe();

  /** Adds what {@code info frame} tells about the body. */
  default TclDict identify(TclDict description) {
    return description;
  }
}
