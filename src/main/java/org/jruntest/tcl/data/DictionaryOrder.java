package org.jruntest.tcl.data;

import org.jruntest.tcl.value.Characters;
import org.jruntest.tcl.value.Numbers;

/**
 * The order of {@code lsort -dictionary}: runs of digits compare as numbers, and case is ignored.
 * The first difference in case or in leading zeros breaks a tie.
 */
final class DictionaryOrder {
  private final String left;
  private final String right;
  private int inLeft;
  private int inRight;
  private int tieBreaker;

  private DictionaryOrder(String left, String right) {
    this.left = left;
    this.right = right;
  }

  static int compare(String left, String right) {
    return new DictionaryOrder(left, right).compareRest();
  }

  private int compareRest() {
    while (inLeft < left.length() && inRight < right.length()) {
      int order =
          isDigitAt(left, inLeft) && isDigitAt(right, inRight)
              ? compareNumbers()
              : compareCharacters();
      if (order != 0) {
        return order;
      }
    }
    int longer = (left.length() - inLeft) - (right.length() - inRight);
    return longer != 0 ? longer : tieBreaker;
  }

  private int compareCharacters() {
    char a = left.charAt(inLeft++);
    char b = right.charAt(inRight++);
    if (a == b) {
      return 0;
    }
    noteTie(Boolean.compare(Character.isLowerCase(a), Character.isLowerCase(b)));
    return Character.toLowerCase(a) - Character.toLowerCase(b);
  }

  private int compareNumbers() {
    int leftStart = skipLeadingZeros(left, inLeft);
    int rightStart = skipLeadingZeros(right, inRight);
    noteTie((leftStart - inLeft) - (rightStart - inRight));
    inLeft = Numbers.skipDigits(left, leftStart, left.length(), 10);
    inRight = Numbers.skipDigits(right, rightStart, right.length(), 10);
    int order = (inLeft - leftStart) - (inRight - rightStart);
    for (int i = 0; order == 0 && leftStart + i < inLeft; i++) {
      order = left.charAt(leftStart + i) - right.charAt(rightStart + i);
    }
    return order;
  }

  private void noteTie(int order) {
    if (tieBreaker == 0) {
      tieBreaker = order;
    }
  }

  private static int skipLeadingZeros(String text, int start) {
    int at = start;
    while (text.charAt(at) == '0' && isDigitAt(text, at + 1)) {
      at++;
    }
    return at;
  }

  private static boolean isDigitAt(String text, int at) {
    return at < text.length() && Characters.isDigit(text.charAt(at));
  }
}
