package org.jruntest.report;

/** Escapes text for XML. The versions differ in the control characters that they can hold. */
public enum XmlVersion {
  /** For JUnit. It cannot hold most control characters, so they are spelt out, as {@code \x1b}. */
  ONE_ZERO,
  /** For {@code --xml}, as DejaGnu writes it. */
  ONE_ONE;

  public String escape(String text) {
    StringBuilder markup = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '<' -> markup.append("&lt;");
        case '>' -> markup.append("&gt;");
        case '&' -> markup.append("&amp;");
        case '"' -> markup.append("&quot;");
        case '\'' -> markup.append(this == ONE_ONE ? "&apos;" : "'");
        case '\t', '\n' -> markup.append(c);
        case '\r' -> markup.append(this == ONE_ONE ? "\r" : "&#13;");
        case '\ufffe', '\uffff' -> markup.append(this == ONE_ONE ? "&#xfffd;" : "\ufffd");
        default -> {
          if (Character.isISOControl(c)) {
            markup.append(control(c));
          } else {
            markup.append(c);
          }
        }
      }
    }
    return markup.toString();
  }

  private String control(char c) {
    if (this == ONE_ONE) {
      // Not even a reference can stand for a null.
      return "&#x" + Integer.toHexString(c == 0 ? 0xfffd : c) + ";";
    }
    return c < ' ' ? (c < 0x10 ? "\\x0" : "\\x") + Integer.toHexString(c) : String.valueOf(c);
  }
}
