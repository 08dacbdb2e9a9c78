package org.jruntest.tcl.io.file;

import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Reads permissions as a number, as {@code ls} shows them, or as {@code chmod} changes them. */
public final class Permissions {
  private static final String LISTED = "rwxrwxrwx";
  private static final int ALL = 07777;
  private static final int SET_USER = 04000;

  private Permissions() {}

  /** The permissions that the text gives a file that now has {@code current}. */
  public static int parse(Value text, int current) {
    if (text.isLong()) {
      return text.asInt();
    }
    int listed = parseListed(text.toString());
    if (listed >= 0) {
      return listed;
    }
    int permissions = current;
    for (String clause : text.toString().split(",", -1)) {
      permissions = permissions < 0 ? permissions : apply(clause, permissions);
    }
    if (permissions < 0) {
      throw TclException.error(
          "unknown permission string format \"" + text + "\"", "TCL", "VALUE", "PERMISSION");
    }
    return permissions;
  }

  /** Reads the form {@code rwsr-x--T}; -1 if the text has another. */
  private static int parseListed(String text) {
    if (text.length() != LISTED.length()) {
      return -1;
    }
    int permissions = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      int bit = 0400 >> i;
      char special = i == text.length() - 1 ? 't' : 's';
      if (c == LISTED.charAt(i)) {
        permissions |= bit;
      } else if (i % 3 == 2 && Character.toLowerCase(c) == special) {
        permissions |= (SET_USER >> (i / 3)) | (c == special ? bit : 0);
      } else if (c != '-') {
        return -1;
      }
    }
    return permissions;
  }

  /** Applies a clause such as {@code go-wx}; -1 if it is none. */
  private static int apply(String clause, int permissions) {
    int at = 0;
    while (at < clause.length() && "+-=".indexOf(clause.charAt(at)) < 0) {
      at++;
    }
    if (at == clause.length()) {
      return -1;
    }
    int who = at == 0 ? ALL : bits(clause.substring(0, at), "ugoa", 04700, 02070, 01007, ALL);
    int what = bits(clause.substring(at + 1), "rwxst", 0444, 0222, 0111, 06000, 01000);
    if (who < 0 || what < 0) {
      return -1;
    }
    return switch (clause.charAt(at)) {
      case '+' -> permissions | (who & what);
      case '-' -> permissions & ~(who & what);
      default -> (permissions & ~who) | (who & what);
    };
  }

  /** The union of the letters' masks; -1 if one of them is not known. */
  private static int bits(String letters, String known, int... masks) {
    int bits = 0;
    for (int i = 0; i < letters.length(); i++) {
      int index = known.indexOf(letters.charAt(i));
      bits |= index < 0 ? -1 : masks[index];
    }
    return bits;
  }
}
