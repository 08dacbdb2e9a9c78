package org.jruntest.tcl.format;

/** Tells which argument a specifier means: the next one, or the one that {@code %n$} names. */
final class ArgumentOrder {
  private final String shortage;
  private boolean sequential;
  private boolean numbered;
  private int next;

  /** The message is for unnumbered specifiers that outnumber the arguments. */
  ArgumentOrder(String shortage) {
    this.shortage = shortage;
  }

  /** Reads the argument's number, if any, from the start of a specifier. */
  void begin(Cursor format) {
    int number = format.argumentNumber();
    if (number == Cursor.NO_NUMBER) {
      sequential = true;
    } else {
      numbered = true;
      next = number - 1;
    }
    if (sequential && numbered) {
      throw FormatError.of("cannot mix \"%\" and \"%n$\" conversion specifiers", "MIXEDSPECTYPES");
    }
  }

  /** The next index, which must be below the count. */
  int take(int count) {
    if (next < 0 || next >= count) {
      throw numbered
          ? FormatError.of("\"%n$\" argument index out of range", "INDEXRANGE")
          : FormatError.of(shortage, "FIELDVARMISMATCH");
    }
    return next++;
  }
}
