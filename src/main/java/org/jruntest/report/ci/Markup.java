package org.jruntest.report.ci;

/** XML 1.0, which cannot hold most control characters: they are spelt out, as {@code \x1b}. */
final class Markup {
  private Markup() {}

  /** A start tag without its closing bracket. Names and values of attributes alternate. */
  static String open(String tag, Object... attributes) {
    StringBuilder markup = new StringBuilder("<").append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      String value = text(attributes[i + 1].toString());
      markup.append(' ').append(attributes[i]).append("=\"");
      markup.append(value.replace("\n", "&#10;").replace("\t", "&#9;")).append('"');
    }
    return markup.toString();
  }

  static String element(String tag, String content, Object... attributes) {
    return open(tag, attributes)
        + (content.isEmpty() ? "/>" : ">" + text(content) + "</" + tag + ">");
  }

  private static String text(String text) {
    StringBuilder markup = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> markup.append("&lt;");
        case '>' -> markup.append("&gt;");
        case '&' -> markup.append("&amp;");
        case '"' -> markup.append("&quot;");
        case '\r' -> markup.append("&#13;");
        case '\t', '\n' -> markup.append(c);
        case '\uFFFE', '\uFFFF' -> markup.append('\uFFFD');
        default -> {
          if (c < ' ') {
            markup.append(c < 0x10 ? "\\x0" : "\\x").append(Integer.toHexString(c));
          } else {
            markup.append(c);
          }
        }
      }
    }
    return markup.toString();
  }
}
