package org.jruntest.transport.serial;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import org.jruntest.regex.Regex;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.Dialogue;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Sends Motorola S-records to a monitor that is waiting for them. */
public final class SRecords {
  private static final int SAMPLE_LENGTH = 600;
  private static final int PROMPT_SECONDS = 10;

  private SRecords() {}

  /** Whether the file starts with an S-record. */
  public static boolean areIn(LocalFile file) throws IOException {
    try (InputStream contents = file.open()) {
      String start = new String(contents.readNBytes(SAMPLE_LENGTH), StandardCharsets.ISO_8859_1);
      return start.matches("(?s)S[0-9](?:[0-9A-Fa-f]{2}){4,}(?:[\r\n].*)?");
    }
  }

  /**
   * Types the file's lines, each ended by a carriage return.
   *
   * @param prompt if known, the monitor must answer with it, and mention no error on the way
   */
  public static void send(LocalFile file, Console console, @Nullable Regex prompt, TimeLimit limit)
      throws IOException {
    List<String> records;
    try (InputStream contents = file.open()) {
      records = new String(contents.readAllBytes(), StandardCharsets.US_ASCII).lines().toList();
    }
    console.inbox().reserve();
    try {
      ByteArrayOutputStream echo = new ByteArrayOutputStream();
      Background.within(limit, () -> type(records, console, echo));
      requireNoError(echo.toString(StandardCharsets.ISO_8859_1));
      if (prompt != null) {
        try (Dialogue dialogue = new Dialogue(console)) {
          TimeLimit patience = limit.restart(PROMPT_SECONDS);
          requireNoError(dialogue.require("prompt", patience, List.of(prompt)).before());
        }
      }
    } catch (TimeLimit.Exceeded e) {
      console.close();
      throw e;
    } finally {
      console.inbox().release();
    }
  }

  private static void type(List<String> records, Console console, OutputStream echo)
      throws IOException {
    for (String record : records) {
      // A board that echoes stops reading once nobody reads its echo.
      console.inbox().takeArrived(echo);
      console.type(record + "\r");
    }
  }

  private static void requireNoError(String answer) throws IOException {
    for (String line : answer.lines().toList()) {
      if (line.toLowerCase(Locale.ROOT).contains("error")) {
        throw new IOException("the monitor says \"" + line.strip() + "\"");
      }
    }
  }
}
