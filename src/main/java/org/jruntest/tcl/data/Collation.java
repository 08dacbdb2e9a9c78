package org.jruntest.tcl.data;

import java.util.Comparator;
import org.jruntest.tcl.value.Value;

/** The built-in orders of {@code lsort} and {@code lsearch}. */
enum Collation implements Comparator<Value> {
  ASCII,
  ASCII_NOCASE,
  DICTIONARY,
  INTEGER,
  REAL;

  /** The order that an option such as {@code -integer} chooses. */
  static Collation named(String option) {
    return switch (option) {
      case "-dictionary" -> DICTIONARY;
      case "-integer" -> INTEGER;
      case "-real" -> REAL;
      default -> ASCII;
    };
  }

  /** This order under {@code -nocase}, which affects plain text alone. */
  Collation ignoringCase() {
    return this == ASCII ? ASCII_NOCASE : this;
  }

  /** Raises the error that comparing the key would. */
  void validate(Value key) {
    if (this == INTEGER) {
      key.asLong();
    } else if (this == REAL) {
      key.asDouble();
    }
  }

  /** A number that orders keys as this does, where two differ in it. */
  long rank(Value key) {
    return this == INTEGER ? key.asLong() : this == ASCII ? rankOfStart(key.toString()) : 0;
  }

  /**
   * Seven bits for each of the first nine characters. Nothing counts after one that does not fit.
   */
  private static long rankOfStart(String text) {
    long rank = 0;
    int length = Math.min(text.length(), 9);
    for (int i = 0; i < length; i++) {
      int c = Math.min(text.charAt(i), 0x7F);
      rank |= (long) c << 7 * (8 - i);
      if (c == 0x7F) {
        break;
      }
    }
    return rank;
  }

  boolean equal(Value a, Value b) {
    return this == ASCII ? a.is(b.toString()) : compare(a, b) == 0;
  }

  @Override
  public int compare(Value a, Value b) {
    return switch (this) {
      case ASCII -> a.toString().compareTo(b.toString());
      case ASCII_NOCASE -> LetterCase.compareIgnoring(a.toString(), b.toString());
      case DICTIONARY -> DictionaryOrder.compare(a.toString(), b.toString());
      case INTEGER -> Long.compare(a.asLong(), b.asLong());
      // Adding zero makes a negative zero equal to the positive one.
      case REAL -> Double.compare(a.asDouble() + 0.0, b.asDouble() + 0.0);
    };
  }
}
