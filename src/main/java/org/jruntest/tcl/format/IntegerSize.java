package org.jruntest.tcl.format;

/** How many bits of an integer a conversion keeps. */
enum IntegerSize {
  /** No modifier: 64 bits. */
  PLAIN,
  SHORT,
  LONG,
  UNLIMITED;

  /** Reads any size modifier. */
  static IntegerSize read(Cursor format) {
    if (format.accept('l')) {
      return format.accept('l') ? UNLIMITED : LONG;
    }
    return format.accept('h') ? SHORT : PLAIN;
  }
}
