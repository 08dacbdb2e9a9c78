package org.jruntest.report.terminal;

import java.nio.charset.StandardCharsets;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Listener;

/** Passes a run's events on, colouring the console's text and keeping a status line below it. */
public final class Screen implements Listener {
  private static final String ERASE = "\r\033[K";

  private final Listener next;
  private final Palette palette;
  private final boolean errorsToo;
  private boolean atStartOfLine = true;
  private String status = "";

  /** {@code errorsToo} tells whether standard error is a terminal as well. */
  public Screen(Listener next, Palette palette, boolean errorsToo) {
    this.next = next;
    this.palette = palette;
    this.errorsToo = errorsToo;
  }

  @Override
  public synchronized void on(Event event) {
    if (event instanceof Event.Text text
        && isShown(text.destination())
        && text.bytes().length > 0) {
      showStatus("");
      // Latin-1 keeps every byte, whatever the text's real encoding.
      String bytes = new String(text.bytes(), StandardCharsets.ISO_8859_1);
      String painted = atStartOfLine ? palette.paint(bytes) : bytes;
      next.on(new Event.Text(text.destination(), painted.getBytes(StandardCharsets.ISO_8859_1)));
      atStartOfLine = bytes.endsWith("\n");
    } else {
      next.on(event);
    }
  }

  private boolean isShown(Destination destination) {
    return destination == Destination.STANDARD_OUTPUT
        || (errorsToo && destination == Destination.STANDARD_ERROR);
  }

  /** Shows the line until the next text, unless that would break up a line such as a prompt. */
  synchronized void showStatus(String line) {
    if (atStartOfLine && !line.equals(status)) {
      status = line;
      next.on(
          new Event.Text(
              Destination.STANDARD_OUTPUT, (ERASE + line).getBytes(StandardCharsets.UTF_8)));
    }
  }
}
