package org.jruntest.tcl.format;

import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Fills a format string's specifiers from arguments, as {@code format} does. */
final class Printer {
  private static final char REPLACEMENT_CHARACTER = 0xFFFD;

  private final Cursor format;
  private final TclList arguments;
  private final ArgumentOrder order =
      new ArgumentOrder("not enough arguments for all format specifiers");

  private Printer(String format, TclList arguments) {
    this.format = new Cursor(format);
    this.arguments = arguments;
  }

  static String print(String format, TclList arguments) {
    return new Printer(format, arguments).print();
  }

  private String print() {
    StringBuilder out = new StringBuilder();
    while (!format.atEnd()) {
      char c = format.next();
      if (c != '%' || format.accept('%')) {
        out.append(c);
      } else {
        String field = field();
        Value.checkLength((long) out.length() + field.length());
        out.append(field);
      }
    }
    return out.toString();
  }

  private String field() {
    order.begin(format);
    Layout layout = new Layout();
    while (layout.addFlag(format.peek())) {
      format.next();
    }
    layout.setWidth(amount());
    if (format.accept('.')) {
      layout.setPrecision(amount());
    }
    IntegerSize size = IntegerSize.read(format);
    Value argument = nextArgument();
    if (format.atEnd()) {
      throw FormatError.of("format string ended in middle of field specifier", "INCOMPLETE");
    }
    char type = format.next();
    return switch (type) {
      case 's' -> layout.pad(layout.truncate(argument.toString()));
      case 'c' -> layout.pad(character(argument.asInt()));
      case 'd', 'i', 'u', 'o', 'x', 'X', 'b' -> IntegerText.of(argument, type, size, layout);
      case 'e', 'E', 'f', 'g', 'G' -> RealText.of(argument.asDouble(), type, layout);
      default -> throw FormatError.of("bad field specifier \"" + type + "\"", "BADTYPE");
    };
  }

  /** A width or a precision, written out or given by an argument. */
  private int amount() {
    int written = Math.max(format.number(), 0);
    if (written != 0 || !format.accept('*')) {
      return written;
    }
    // Tcl ignores digits after a star.
    int unused = format.number();
    return nextArgument().asInt();
  }

  private Value nextArgument() {
    return arguments.get(order.take(arguments.size()));
  }

  private static String character(int code) {
    return String.valueOf(Character.isBmpCodePoint(code) ? (char) code : REPLACEMENT_CHARACTER);
  }
}
