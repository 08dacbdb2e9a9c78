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
