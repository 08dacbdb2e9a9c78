package org.jruntest.report;

import java.nio.charset.StandardCharsets;
import org.jruntest.report.file.LooseUtf8;

/** Writes results and totals to the XML file, if one has been opened. */
final class XmlReport implements Listener, AutoCloseable {
  private final OutputFile file = new OutputFile(Destination.XML);

  @Override
  public void on(Event event) {
    if (event instanceof Event.Result result && file.isOpen()) {
      writeResult(result);
    } else if (event instanceof Event.Total total && file.isOpen()) {
      write(
          "summary",
          Xml.element("result", total.outcome().name()),
          element("description", total.description()),
          Xml.element("total", Long.toString(total.count())));
    } else {
      file.on(event);
    }
  }

  /** A dialogue's first line is taken for the echo of a command, and its second for the answer. */
  private void writeResult(Event.Result result) {
    String[] lines = result.dialogue().split("\n", 3);
    write(
        "test",
        element("input", lines[0].stripTrailing()),
        element("output", lines.length > 1 ? lines[1].stripTrailing() : ""),
        Xml.element("result", result.outcome().name()),
        element("name", result.name()),
        element("prms_id", result.prmsId()));
  }

  /** The file is in UTF-8, whatever the locale, and whatever bytes a tool printed. */
  private String element(String tag, String text) {
    byte[] bytes = file.encode(text);
    return Xml.element(tag, LooseUtf8.text(bytes, 0, bytes.length));
  }

  private void write(String tag, String... children) {
    String markup =
        "  <" + tag + ">\n    " + String.join("\n    ", children) + "\n  </" + tag + ">\n";
    file.write(markup.getBytes(StandardCharsets.UTF_8));
  }

  @Override
  public void close() {
    file.close();
  }
}
