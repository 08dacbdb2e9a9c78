package org.jruntest.regex;

import java.util.ArrayList;
import java.util.List;

/** What {@code regexp -about} reports of a pattern, in the order that it lists them. */
enum Property {
  BACK_REFERENCE("REG_UBACKREF"),
  LOOKAHEAD("REG_ULOOKAHEAD"),
  BOUND("REG_UBOUNDS"),
  LITERAL_BRACE("REG_UBRACES"),
  ESCAPED_ALPHANUMERIC("REG_UBSALNUM"),
  LITERAL_PARENTHESIS("REG_UPBOTCH"),
  BACKSLASH_IN_BRACKETS("REG_UBBS"),
  NOT_POSIX("REG_UNONPOSIX"),
  UNSPECIFIED("REG_UUNSPEC"),
  UNPORTABLE("REG_UUNPORT"),
  LOCALE("REG_ULOCALE"),
  MATCHES_EMPTY("REG_UEMPTYMATCH"),
  IMPOSSIBLE("REG_UIMPOSSIBLE"),
  SHORTEST("REG_USHORTEST");

  private final String tclName;

  Property(String tclName) {
    this.tclName = tclName;
  }

  int bit() {
    return 1 << ordinal();
  }

  static List<String> names(int bits) {
    List<String> names = new ArrayList<>();
    for (Property property : values()) {
      if ((bits & property.bit()) != 0) {
        names.add(property.tclName);
      }
    }
    return names;
  }
}
