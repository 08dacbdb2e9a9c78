package org.jruntest.tcl.io.channel;

/** How lines end on a device. */
public enum Translation {
  /** On input, any of the other three. */
  AUTO("\n"),
  LF("\n"),
  CR("\r"),
  CRLF("\r\n");

  private final String lineEnd;

  Translation(String lineEnd) {
    this.lineEnd = lineEnd;
  }

  String applyTo(String text) {
    return this == CR || this == CRLF ? text.replace("\n", lineEnd) : text;
  }
}
