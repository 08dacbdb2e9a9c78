package org.jruntest.transport.shell;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.ThreadLocalRandom;
import org.jruntest.transport.Inbox;
import org.jruntest.transport.TimeLimit;

/**
 * Marks where a command's output starts and ends in a stream that has no other way to tell, and
 * carries its exit status. The marks are random, and an echo of the script does not contain them.
 */
public final class CommandFrame {
  private final String token = newToken();

  public static String newToken() {
    return "jr" + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  String token() {
    return token;
  }

  /** A script that prints the marks around the body's output, and leaves with status 0. */
  String around(String body) {
    return around(body, "$?");
  }

  /** As {@link #around(String)}, for a body that leaves its status in a variable. */
  String around(String body, String status) {
    return mark(':', "$$") + "; " + body + "; " + mark('=', status);
  }

  private String mark(char kind, String number) {
    return "printf \"<%s" + kind + "%s>\" " + token + " " + number;
  }

  /**
   * Returns the process id of the shell. What precedes the mark only serves to explain a failure.
   */
  int awaitStart(Inbox inbox, TimeLimit limit) throws IOException {
    ByteArrayOutputStream noise = new ByteArrayOutputStream();
    if (!inbox.takeUntil("<" + token + ":", noise, limit)) {
      String said = noise.toString(StandardCharsets.UTF_8).replaceAll("(\\s|@{2,})+", " ").strip();
      boolean isEcho = said.contains("<%s");
      throw new EOFException(said.isEmpty() || isEcho ? "the connection was closed" : said);
    }
    return number(inbox, limit);
  }

  /** Passes on the output, and returns the exit status. */
  int awaitEnd(Inbox inbox, OutputStream output, TimeLimit limit) throws IOException {
    if (!inbox.takeUntil("<" + token + "=", output, limit)) {
      throw new EOFException("the connection was lost while a command ran");
    }
    return number(inbox, limit);
  }

  private static int number(Inbox inbox, TimeLimit limit) throws IOException {
    ByteArrayOutputStream digits = new ByteArrayOutputStream();
    if (!inbox.takeUntil(">", digits, limit)) {
      throw new EOFException("the connection was lost");
    }
    try {
      return Integer.parseInt(digits.toString(StandardCharsets.US_ASCII));
    } catch (NumberFormatException e) {
      throw new IOException("the shell's answer is garbled", e);
    }
  }
}
