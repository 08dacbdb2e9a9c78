package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads fields from a byte string, as {@code binary scan} does. */
final class Unpacker {
  private final String bytes;
  private int position;

  Unpacker(String bytes) {
    this.bytes = bytes;
  }

  void move(BinaryField field) {
    long distance = field.items(bytes.length());
    long target =
        switch (field.type()) {
          case 'x' -> position + distance;
          case 'X' -> position - distance;
          default -> distance;
        };
    position = (int) Math.max(0, Math.min(target, bytes.length()));
  }

  /** The field's value, or null if too few bytes are left. */
  @Nullable Value read(BinaryField field) {
    NumberLayout layout = NumberLayout.of(field.type());
    if (layout != null) {
      return numbers(field, layout);
    }
    return field.type() == 'a' || field.type() == 'A' ? text(field) : digits(field);
  }

  private int remaining() {
    return bytes.length() - position;
  }

  private @Nullable String take(long length) {
    if (length > remaining()) {
      return null;
    }
    int start = position;
    position += (int) length;
    return bytes.substring(start, position);
  }

  private @Nullable Value text(BinaryField field) {
    String text = take(field.items(remaining()));
    if (text == null) {
      return null;
    }
    int end = text.length();
    while (field.type() == 'A'
        && end > 0
        && (text.charAt(end - 1) == ' ' || text.charAt(end - 1) == 0)) {
      end--;
    }
    return Value.of(text.substring(0, end));
  }

  private @Nullable Value digits(BinaryField field) {
    int radix = 1 << field.digitBits();
    int perByte = Byte.SIZE / field.digitBits();
    long count = field.items((long) remaining() * perByte);
    String packed = take(field.bytesForDigits(count));
    if (packed == null) {
      return null;
    }
    Value.checkLength(count);
    StringBuilder digits = new StringBuilder((int) count);
    for (int i = 0; i < count; i++) {
      digits.append(
          Character.forDigit((packed.charAt(i / perByte) >> field.digitShift(i)) % radix, radix));
    }
    return Value.of(digits.toString());
  }

  private @Nullable Value numbers(BinaryField field, NumberLayout layout) {
    String packed = take(field.items(remaining() / layout.size()) * layout.size());
    if (packed == null) {
      return null;
    } else if (!field.hasCount()) {
      return layout.read(packed, 0, field.unsigned());
    }
    TclList.Builder numbers = new TclList.Builder();
    for (int at = 0; at < packed.length(); at += layout.size()) {
      numbers.add(layout.read(packed, at, field.unsigned()));
    }
    return numbers.toValue();
  }
}
