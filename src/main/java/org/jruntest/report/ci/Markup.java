package org.jruntest.report.ci;

import org.jruntest.report.XmlVersion;

/** The elements of a report in XML 1.0. */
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
    return XmlVersion.ONE_ZERO.escape(text);
  }
}
