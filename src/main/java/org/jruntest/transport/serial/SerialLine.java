package org.jruntest.transport.serial;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A serial device and its speed in bits per second. */
public record SerialLine(String device, int baud) {
  private static final int DEFAULT_BAUD = 9600;
  private static final int DEEPEST_REFERENCE = 32;

  /**
   * Finds a line.
   *
   * @param name a device's path, or a name in the database
   * @param baud overrides the database, unless it is 0
   * @param database a file in the format of {@code /etc/remote}
   */
  public static SerialLine named(String name, int baud, Path database) throws IOException {
    if (baud < 0) {
      throw new IOException(baud + " baud is no speed");
    } else if (name.contains("/")) {
      return new SerialLine(name, baud > 0 ? baud : DEFAULT_BAUD);
    } else if (!Files.isReadable(database)) {
      throw new IOException("\"" + name + "\" is not a device, and there is no " + database);
    }
    String text = Files.readString(database, StandardCharsets.ISO_8859_1);
    List<String> entries =
        text.replaceAll("(?m)^\\s*#.*$", "").replaceAll("\\\\\\r?\\n\\s*", "").lines().toList();
    List<String> fields = fieldsOf(name, entries, 0);
    String device = first(fields, "dv=", "").split(",", -1)[0];
    if (device.isEmpty()) {
      throw new IOException(database + " gives no device for \"" + name + "\"");
    }
    String speed = first(fields, "br#", String.valueOf(DEFAULT_BAUD));
    if (!speed.matches("0*[1-9][0-9]{0,8}")) {
      throw new IOException(database + " gives \"" + name + "\" the speed \"" + speed + "\"");
    }
    return new SerialLine(device, baud > 0 ? baud : Integer.parseInt(speed));
  }

  /** The entry's own fields, then those of the entry that it continues in. */
  private static List<String> fieldsOf(String name, List<String> entries, int depth) {
    for (String entry : entries) {
      List<String> fields = new ArrayList<>(List.of(entry.strip().split("\\s*:\\s*", -1)));
      if (List.of(fields.remove(0).split("\\|")).contains(name)) {
        String next = first(fields, "tc=", "");
        if (!next.isEmpty() && depth < DEEPEST_REFERENCE) {
          fields.addAll(fieldsOf(next, entries, depth + 1));
        }
        return fields;
      }
    }
    return List.of();
  }

  private static String first(List<String> fields, String prefix, String fallback) {
    for (String field : fields) {
      if (field.startsWith(prefix)) {
        return field.substring(prefix.length());
      }
    }
    return fallback;
  }
}
