package org.jruntest.report;

import java.util.List;

/** The markup of the XML results file. */
public final class Xml {
  /** The declaration. It is version 1.1 because that admits references to control characters. */
  public static final String DECLARATION = "<?xml version=\"1.1\"?>";

  private Xml() {}

  /** The document type, without a final newline. */
  public static String documentType() {
    StringBuilder text = new StringBuilder("<!DOCTYPE testsuite [\n<!-- testsuite.dtd -->\n");
    text.append("<!ELEMENT testsuite (test | summary)+>\n");
    text.append("<!ELEMENT test (input, output, result, name, prms_id )>\n");
    for (String name : List.of("input", "output", "result", "name", "prms_id")) {
      declare(text, name, "#PCDATA");
    }
    declare(text, "summary", "result, description, total");
    declare(text, "description", "#PCDATA");
    declare(text, "total", "#PCDATA");
    return text.append("]>").toString();
  }

  private static void declare(StringBuilder text, String name, String content) {
    int column = 19;
    text.append("  <!ELEMENT ").append(name).append(" ".repeat(column - name.length()));
    text.append('(').append(content).append(")>\n");
  }

  /** An element whose content is the text, whatever characters it holds. */
  public static String element(String tag, String text) {
    return "<" + tag + ">" + XmlVersion.ONE_ONE.escape(text) + "</" + tag + ">";
  }
}
