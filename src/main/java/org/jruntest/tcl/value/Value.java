package org.jruntest.tcl.value;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;

/**
 * An immutable Tcl value: a string, computed on demand, and a cached typed form.
 *
 * <p>The caches are not synchronised, so a value belongs to the thread of one interpreter. Only a
 * {@link #constant} may be shared or kept in a static field.
 */
public final class Value {
  private static final byte UNKNOWN = 0;
  private static final byte LONG = 1;
  private static final byte DOUBLE = 2;
  private static final byte NOT_A_NUMBER = 3;
  private static final byte MARKER = 4;

  /** Below this length, copying a string is cheaper than keeping a buffer for it. */
  private static final int SHORTEST_BUFFER = 64;

  /** The most characters in a string that a script builds. */
  public static final int MAX_LENGTH = 1 << 30;

  public static final Value EMPTY = constant("");
  public static final Value TRUE = constant("1");
  public static final Value FALSE = constant("0");

  private @Nullable String string;
  private @Nullable Object form;

  /** The long, the double's bits, or the length of a string that is still in its buffer. */
  private long bits;

  private byte kind;
  private boolean shared;

  private Value(@Nullable String string, @Nullable Object form) {
    this.string = string;
    this.form = form;
  }

  private Value(byte kind, long bits) {
    this.kind = kind;
    this.bits = bits;
  }

  public static Value of(String string) {
    return new Value(string, null);
  }

  public static Value of(long number) {
    return new Value(LONG, number);
  }

  public static Value of(double number) {
    return new Value(DOUBLE, Double.doubleToRawLongBits(number));
  }

  public static Value of(boolean truth) {
    return truth ? TRUE : FALSE;
  }

  public static Value of(BigInteger number) {
    return number.bitLength() < Long.SIZE ? of(number.longValue()) : new Value(null, number);
  }

  public static Value of(TclList list) {
    return new Value(null, list);
  }

  public static Value of(TclDict dict) {
    return new Value(null, dict);
  }

  /** Converts a value, text, a number, a boolean, or a collection of these. */
  public static Value from(Object object) {
    if (object instanceof Value value) {
      return value;
    } else if (object instanceof String text) {
      return of(text);
    } else if (object instanceof Integer || object instanceof Long) {
      return of(((Number) object).longValue());
    } else if (object instanceof Boolean truth) {
      return of(truth.booleanValue());
    } else if (object instanceof Collection<?> elements) {
      return of(TclList.from(elements));
    } else if (object instanceof TclDict dict) {
      return of(dict);
    } else if (object instanceof Double number) {
      return of(number.doubleValue());
    }
    return of(object.toString());
  }

  /** A list of elements, each converted by {@link #from}. */
  public static Value list(Object... elements) {
    return of(TclList.from(Arrays.asList(elements)));
  }

  /** A value that caches nothing after its creation, so that threads can share it. */
  public static Value constant(String string) {
    Value value = of(string);
    value.classify();
    value.shared = true;
    return value;
  }

  /** A unique object that the evaluator passes in place of a result. */
  public static Value marker(String name) {
    Value value = constant(name);
    value.kind = MARKER;
    return value;
  }

  public boolean isMarker() {
    return kind == MARKER;
  }

  @Override
  public String toString() {
    String known = string;
    return known != null ? known : keep(render());
  }

  private String keep(String rendered) {
    string = rendered;
    return rendered;
  }

  private String render() {
    if (form instanceof StringBuilder buffer) {
      return buffer.substring(0, (int) bits);
    } else if (form instanceof TclList list) {
      return ListFormat.format(list);
    } else if (form instanceof TclDict dict) {
      return ListFormat.format(dict.toList());
    } else if (form instanceof BigInteger number) {
      return number.toString();
    }
    return kind == LONG ? Long.toString(bits) : Doubles.format(Double.longBitsToDouble(bits));
  }

  /** Whether the string has been given or computed; if not, the typed form is canonical. */
  public boolean hasString() {
    return string != null;
  }

  public int length() {
    return string == null && form instanceof StringBuilder ? (int) bits : toString().length();
  }

  public boolean isEmpty() {
    return string == null && form instanceof TclList list ? list.isEmpty() : length() == 0;
  }

  /** Whether the string is exactly {@code text}. */
  public boolean is(String text) {
    return toString().equals(text);
  }

  /**
   * This string followed by {@code suffix}, in amortised constant time: successive values are
   * prefixes of one buffer, which only the longest may extend.
   */
  public Value append(String suffix) {
    int length = length();
    checkLength((long) length + suffix.length());
    StringBuilder buffer;
    if (form instanceof StringBuilder own && own.length() == length) {
      buffer = own;
    } else if (length + suffix.length() < SHORTEST_BUFFER) {
      return of(toString().concat(suffix));
    } else {
      buffer = new StringBuilder(toString());
    }
    Value longer = new Value(null, buffer.append(suffix));
    longer.bits = buffer.length();
    return longer;
  }

  /** Refuses to build a string of more than {@link #MAX_LENGTH} characters. */
  public static void checkLength(long length) {
    if (length > MAX_LENGTH) {
      throw TclException.error(
          "result exceeds max size for a Tcl value (" + MAX_LENGTH + " bytes)", "TCL", "MEMORY");
    }
  }

  /** The cached typed form, such as a list, a script or a compiled pattern. */
  public @Nullable Object form() {
    return form;
  }

  /** Caches a form derived from the string, in place of any other. */
  public void cache(Object derived) {
    if (!shared) {
      string = toString();
      if (form instanceof BigInteger) {
        kind = UNKNOWN;
      }
      form = derived;
    }
  }

  public TclList asList() {
    if (form instanceof TclList list) {
      return list;
    } else if (string == null && form instanceof TclDict dict) {
      return dict.toList();
    }
    TclList list = ListParser.parse(toString(), "list");
    cache(list);
    return list;
  }

  public TclDict asDict() {
    if (form instanceof TclDict dict) {
      return dict;
    }
    TclList pairs = form instanceof TclList list ? list : ListParser.parse(toString(), "dict");
    TclDict dict = TclDict.fromPairs(pairs);
    if (string == null && dict.size() * 2 == pairs.size()) {
      form = dict;
    } else {
      cache(dict);
    }
    return dict;
  }

  /** Whether this was built as a list, so that its elements are exactly its words as a command. */
  public boolean isPureList() {
    return string == null && form instanceof TclList;
  }

  private void classify() {
    if (kind != UNKNOWN || form instanceof BigInteger) {
      return;
    }
    Number number = Numbers.parse(toString());
    if (number instanceof Long whole) {
      kind = LONG;
      bits = whole;
    } else if (number instanceof Double real) {
      kind = DOUBLE;
      bits = Double.doubleToRawLongBits(real);
    } else if (number == null) {
      kind = NOT_A_NUMBER;
    } else {
      form = number;
    }
  }

  /** Whether this is an integer that fits in a {@code long}. */
  public boolean isLong() {
    if (kind == UNKNOWN) {
      classify();
    }
    return kind == LONG;
  }

  /** The integer if it fits in a {@code long}, and else the fallback. */
  public long longOr(long fallback) {
    return isLong() ? bits : fallback;
  }

  /** The integer, if it fits in an int and has no string yet; else negative. */
  int unwrittenCount() {
    return string == null && kind == LONG && form == null && bits == (int) bits ? (int) bits : -1;
  }

  /** Appends the string, without making one for an integer. */
  public void appendTo(StringBuilder text) {
    if (string == null && kind == LONG && form == null) {
      text.append(bits);
    } else {
      text.append(toString());
    }
  }

  /** Whether this is written as a floating-point number, NaN included. */
  public boolean isDouble() {
    classify();
    return kind == DOUBLE;
  }

  /** Whether this is an integer of any size. */
  public boolean isInteger() {
    return isLong() || form instanceof BigInteger;
  }

  public boolean isNumber() {
    return isInteger() || kind == DOUBLE;
  }

  /** The integer; as in Tcl, one that only fits in 64 unsigned bits wraps around. */
  public long asLong() {
    return isLong() ? bits : wrapped();
  }

  private long wrapped() {
    BigInteger big = asBigInteger();
    if (big.abs().bitLength() > Long.SIZE) {
      throw Numbers.tooLarge();
    }
    return big.longValue();
  }

  /** The integer; as in Tcl, one that only fits in 32 unsigned bits wraps around. */
  public int asInt() {
    long number = asLong();
    if (number > 0xFFFF_FFFFL || number < -0xFFFF_FFFFL) {
      throw Numbers.tooLarge();
    }
    return (int) number;
  }

  public BigInteger asBigInteger() {
    if (isLong()) {
      return BigInteger.valueOf(bits);
    } else if (form instanceof BigInteger big) {
      return big;
    }
    throw TclException.error(
        "expected integer but got \"" + this + "\"",
        "TCL",
        "VALUE",
        kind == DOUBLE ? "INTEGER" : "NUMBER");
  }

  /** Any number but NaN, as a double. */
  public double asDouble() {
    double number = asDoubleOrNan();
    if (Double.isNaN(number)) {
      throw TclException.error(
          "floating point value is Not a Number", "TCL", "VALUE", "DOUBLE", "NAN");
    }
    return number;
  }

  public double asDoubleOrNan() {
    if (isLong()) {
      return (double) bits;
    } else if (kind == DOUBLE) {
      return Double.longBitsToDouble(bits);
    } else if (form instanceof BigInteger big) {
      return big.doubleValue();
    }
    throw Numbers.expected("floating-point number", toString());
  }

  public boolean asBoolean() {
    return isLong() ? bits != 0 : asOtherBoolean();
  }

  private boolean asOtherBoolean() {
    if (isNumber()) {
      return asDouble() != 0;
    }
    Boolean truth = Numbers.parseBooleanWord(toString());
    if (truth == null) {
      throw Numbers.expected("boolean value", toString());
    }
    return truth;
  }
}
