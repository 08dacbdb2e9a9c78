package org.jruntest.tcl.format;

import java.math.BigInteger;
import java.util.List;
import java.util.function.IntPredicate;
import org.jruntest.tcl.format.Directive.Conversion;
import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.Numbers;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Follows the directives of a format through the input of {@code scan}. */
final class InputScanner {
  private final String text;
  private final Cursor input;
  private final @Nullable Value[] slots;
  private boolean converted;
  private boolean ranOut;

  InputScanner(String text, int slotCount) {
    this.text = text;
    this.input = new Cursor(text);
    this.slots = new Value[slotCount];
  }

  static boolean isSpace(int c) {
    return c < 128 ? Characters.isSpace((char) c) : c == 0x85 || Character.isSpaceChar(c);
  }

  ScanResult run(List<Directive> directives) {
    for (Directive directive : directives) {
      if (!follow(directive)) {
        break;
      }
    }
    return new ScanResult(slots, ranOut && !converted);
  }

  private boolean follow(Directive directive) {
    if (directive instanceof Directive.Literal literal) {
      ranOut = input.atEnd();
      return input.accept(literal.expected());
    } else if (directive instanceof Conversion conversion) {
      Value value = convert(conversion);
      if (conversion.slot() != Conversion.DISCARDED) {
        slots[conversion.slot()] = value;
      }
      converted |= value != null;
      return value != null;
    }
    skipSpace();
    return true;
  }

  private void skipSpace() {
    while (isSpace(input.peek())) {
      input.next();
    }
  }

  private @Nullable Value convert(Conversion conversion) {
    char type = conversion.type();
    if (type == 'n') {
      return Value.of(input.position());
    } else if (type != 'c' && type != '[') {
      skipSpace();
    }
    ranOut = input.atEnd();
    if (ranOut) {
      return null;
    }
    int limit = (int) Math.min(text.length(), (long) input.position() + conversion.width());
    return switch (type) {
      case 'c' -> Value.of(input.next());
      case 's', '[' -> span(conversion.accepted(), limit);
      case 'e', 'E', 'f', 'g', 'G' -> real(limit);
      default -> integer(conversion, limit);
    };
  }

  private @Nullable Value span(IntPredicate accepted, int limit) {
    int end = input.position();
    while (end < limit && accepted.test(text.charAt(end))) {
      end++;
    }
    return end == input.position() ? null : Value.of(input.takeUpTo(end));
  }

  /** Passes any sign, and tells whether it is a minus. */
  private boolean readSign() {
    return !input.accept('+') && input.accept('-');
  }

  private @Nullable Value real(int limit) {
    boolean negative = readSign();
    int start = input.position();
    int end = Numbers.endOfReal(text, start, limit);
    if (end == start) {
      ranOut = isCutShort(".", limit) || isCutShort("inf", limit) || isCutShort("nan", limit);
      return null;
    }
    String number = input.takeUpTo(end);
    if (Character.isLetter(number.charAt(0))) {
      boolean infinite = Character.toLowerCase(number.charAt(0)) == 'i';
      return infinite ? Value.of((negative ? -1 : 1) * Double.POSITIVE_INFINITY) : null;
    }
    double magnitude = Double.parseDouble(number);
    boolean integerZero = magnitude == 0 && Numbers.skipDigits(text, start, end, 10) == end;
    return Value.of(negative && !integerZero ? -magnitude : magnitude);
  }

  /** Whether all that is left of the field is the beginning of the word. */
  private boolean isCutShort(String word, int limit) {
    return word.regionMatches(true, 0, text, input.position(), limit - input.position());
  }

  private @Nullable Value integer(Conversion conversion, int limit) {
    boolean negative = readSign();
    int radix = readRadix(conversion.type(), limit);
    int end = Numbers.skipDigits(text, input.position(), limit, radix);
    if (end == input.position()) {
      ranOut = end == limit;
      return null;
    }
    BigInteger magnitude = new BigInteger(input.takeUpTo(end), radix);
    BigInteger number = negative ? magnitude.negate() : magnitude;
    if (conversion.size() == IntegerSize.UNLIMITED) {
      return Value.of(number);
    }
    long saturated = negative ? Long.MIN_VALUE : Long.MAX_VALUE;
    long bits = magnitude.bitLength() > Long.SIZE ? saturated : number.longValue();
    return conversion.type() == 'u' ? Value.of(Long.toUnsignedString(bits)) : Value.of(bits);
  }

  private int readRadix(char type, int limit) {
    int radix = IntegerText.radix(type);
    if ((type == 'i' || radix == 16) && acceptPrefix("0x", 16, limit)) {
      return 16;
    } else if (radix == 2 && acceptPrefix("0b", 2, limit)) {
      return 2;
    }
    return type == 'i' && input.peek() == '0' ? 8 : radix;
  }

  /** Passes the prefix, if a digit follows it. */
  private boolean acceptPrefix(String prefix, int radix, int limit) {
    int digits = input.position() + prefix.length();
    boolean present =
        text.regionMatches(true, input.position(), prefix, 0, prefix.length())
            && Numbers.skipDigits(text, digits, limit, radix) > digits;
    if (present) {
      input.takeUpTo(digits);
    }
    return present;
  }
}
