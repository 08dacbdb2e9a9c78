package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** One specifier in a format of {@code binary format} or {@code binary scan}. */
record BinaryField(char type, boolean unsigned, int count) {
  /** The count that is written as an asterisk. */
  static final int ALL = -2;

  /** The next field, or null at the end of the format. */
  static @Nullable BinaryField read(Cursor format) {
    char first = format.peek();
    while (format.peek() == ' ') {
      format.next();
    }
    if (format.atEnd()) {
      return null;
    }
    char type = format.next();
    BinaryField field =
        new BinaryField(type, format.accept('u'), format.accept('*') ? ALL : format.number());
    if ("aAbBhHxX@".indexOf(type) < 0 && NumberLayout.of(type) == null) {
      throw TclException.error("bad field specifier \"" + first + "\"");
    } else if (type == '@' && !field.hasCount()) {
      throw TclException.error("missing count for \"@\" field specifier");
    }
    return field;
  }

  static TclException tooFewArguments() {
    return TclException.error("not enough arguments for all format specifiers");
  }

  /** Whether it only changes the position, and so has no argument. */
  boolean isMove() {
    return type == 'x' || type == 'X' || type == '@';
  }

  boolean hasCount() {
    return count != Cursor.NO_NUMBER;
  }

  /** How many items it stands for, when so many are available. */
  long items(long available) {
    return count == ALL ? available : hasCount() ? count : 1;
  }

  /** For a string of binary or hexadecimal digits: the bits of each. */
  int digitBits() {
    return type == 'b' || type == 'B' ? 1 : 4;
  }

  /** For a string of digits: where in its byte the digit with the index lies. */
  int digitShift(int index) {
    int shift = index % (Byte.SIZE / digitBits()) * digitBits();
    return Character.isLowerCase(type) ? shift : Byte.SIZE - digitBits() - shift;
  }

  /** For a string of digits: the bytes that so many take. */
  long bytesForDigits(long digits) {
    return (digits * digitBits() + Byte.SIZE - 1) / Byte.SIZE;
  }
}
