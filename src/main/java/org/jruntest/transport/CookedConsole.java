package org.jruntest.transport;

import java.io.IOException;
import java.io.OutputStream;

/** Gives a plain stream the line ends of a terminal, which scripts' patterns count on. */
public final class CookedConsole extends Console {
  private final Console plain;
  private final OutputStream output;

  public CookedConsole(Console plain) {
    this.plain = plain;
    this.output = LineEnds.returnsAsNewlines(plain.output());
    Background.start("receive", this::receive);
  }

  private void receive() throws IOException {
    try (OutputStream cooked = LineEnds.withReturns(inbox())) {
      plain.input().transferTo(cooked);
    }
  }

  @Override
  public OutputStream output() {
    return output;
  }

  @Override
  protected void disconnect() {
    plain.close();
  }
}
