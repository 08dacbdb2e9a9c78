package org.jruntest.tcl.io.channel;

/** When a channel's output goes to its device. */
public enum Buffering {
  FULL,
  LINE,
  NONE
}
