package org.jruntest.tcl.io.encoding;

/**
 * Converts between text and bytes, and never fails: a character that has no encoding becomes "?",
 * and a byte that is no character stands for the character of its own value.
 */
@SuppressWarnings(
    "ClassInitializationDeadlock") // The subclasses are reached only through this class.
public abstract class Encoding {
  public static final Encoding UTF_8 = new Utf8("utf-8", false);
  public static final Encoding LATIN_1 = new Latin1("iso8859-1", false);

  /** Each character is the byte of its low eight bits. */
  public static final Encoding BINARY = new Latin1("binary", true);

  private final String name;

  Encoding(String name) {
    this.name = name;
  }

  public final String name() {
    return name;
  }

  public abstract byte[] encode(String text);

  /** Decodes the range, whose end also ends any character. */
  public abstract String decode(byte[] bytes, int from, int to);

  public final String decode(byte[] bytes) {
    return decode(bytes, 0, bytes.length);
  }

  /** The length of the character at {@code from}; 0 if it needs bytes beyond {@code to}. */
  abstract int characterLength(byte[] bytes, int from, int to);

  /** The index after at most {@code count} whole characters. */
  public int skip(byte[] bytes, int from, int to, int count) {
    int at = from;
    for (int i = 0; i < count && at < to; i++) {
      int length = characterLength(bytes, at, to);
      if (length == 0) {
        break;
      }
      at += length;
    }
    return at;
  }

  /** How many bytes an ASCII character takes; the first of them is its code. */
  public int asciiWidth() {
    return 1;
  }
}
