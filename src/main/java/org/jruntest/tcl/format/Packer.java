package org.jruntest.tcl.format;

import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Builds a byte string from fields, as {@code binary format} does. */
final class Packer {
  private final StringBuilder bytes = new StringBuilder();
  private int position;

  private Packer() {}

  static String pack(String formatString, TclList arguments) {
    Packer packer = new Packer();
    Cursor format = new Cursor(formatString);
    int used = 0;
    for (BinaryField field = BinaryField.read(format);
        field != null;
        field = BinaryField.read(format)) {
      if (field.isMove()) {
        packer.move(field);
      } else if (used < arguments.size()) {
        packer.write(encode(field, arguments.get(used++)));
      } else {
        throw BinaryField.tooFewArguments();
      }
    }
    return packer.bytes.toString();
  }

  private void write(String more) {
    Value.checkLength((long) position + more.length());
    bytes.replace(position, position + more.length(), more);
    position += more.length();
  }

  private void move(BinaryField field) {
    if (field.type() == 'X') {
      position = (int) Math.max(0, position - field.items(position));
    } else if (field.type() == '@') {
      long target = field.items(bytes.length());
      bytes.append(filler("\0", target - bytes.length()));
      position = (int) target;
    } else if (field.count() == BinaryField.ALL) {
      throw TclException.error("cannot use \"*\" in format string with \"x\"");
    } else {
      write(filler("\0", field.items(0)));
    }
  }

  private static String filler(String character, long count) {
    Value.checkLength(count);
    return character.repeat((int) Math.max(0, count));
  }

  private static String encode(BinaryField field, Value argument) {
    NumberLayout layout = NumberLayout.of(field.type());
    if (layout != null) {
      return numbers(field, layout, argument);
    }
    return field.type() == 'a' || field.type() == 'A'
        ? text(field, Bytes.of(argument))
        : digits(field, argument.toString());
  }

  private static String text(BinaryField field, String text) {
    long length = field.items(text.length());
    return length < text.length()
        ? text.substring(0, (int) length)
        : text.concat(filler(field.type() == 'a' ? "\0" : " ", length - text.length()));
  }

  private static String digits(BinaryField field, String digits) {
    long count = field.items(digits.length());
    char[] packed = filler("\0", field.bytesForDigits(count)).toCharArray();
    int bits = field.digitBits();
    for (int i = 0; i < count && i < digits.length(); i++) {
      int digit = Characters.digit(digits.charAt(i), 1 << bits);
      if (digit < 0) {
        String kind = bits == 1 ? "binary" : "hexadecimal";
        throw TclException.error("expected " + kind + " string but got \"" + digits + "\" instead");
      }
      packed[i / (Byte.SIZE / bits)] |= (char) (digit << field.digitShift(i));
    }
    return new String(packed);
  }

  private static String numbers(BinaryField field, NumberLayout layout, Value argument) {
    TclList numbers = field.hasCount() ? argument.asList() : TclList.of(argument);
    long count = field.items(numbers.size());
    if (count > numbers.size()) {
      throw TclException.error("number of elements in list does not match count");
    }
    StringBuilder packed = new StringBuilder();
    for (int i = 0; i < count; i++) {
      layout.append(numbers.get(i), packed);
    }
    return packed.toString();
  }
}
