package org.jruntest.report;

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
          Xml.element("description", total.description()),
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
        Xml.element("input", lines[0].stripTrailing()),
        Xml.element("output", lines.length > 1 ? lines[1].stripTrailing() : ""),
        Xml.element("result", result.outcome().name()),
        Xml.element("name", result.name()),
        Xml.element("prms_id", result.prmsId()));
  }

  private void write(String tag, String... children) {
    file.write("  <" + tag + ">\n    " + String.join("\n    ", children) + "\n  </" + tag + ">\n");
  }

  @Override
  public void close() {
    file.close();
  }
}
