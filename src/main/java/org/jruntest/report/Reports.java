package org.jruntest.report;

/** The listeners of a run: its {@code .sum}, {@code .log} and XML files, and a console. */
public final class Reports implements Listener, AutoCloseable {
  private final OutputFile summary = new OutputFile(Destination.SUMMARY);
  private final OutputFile log = new OutputFile(Destination.LOG);
  private final XmlReport xml = new XmlReport();
  private final Listener console;

  public Reports(Listener console) {
    this.console = console;
  }

  @Override
  public void on(Event event) {
    summary.on(event);
    log.on(event);
    xml.on(event);
    console.on(event);
  }

  @Override
  public void close() {
    try (summary;
        log) {
      xml.close();
    }
  }
}
