package org.jruntest.report.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text files inside the jar. */
public final class Resources {
  private Resources() {}

  /** The text of a resource, which is named relative to the class's package. */
  public static String text(Class<?> owner, String name) {
    try (InputStream input = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
      return new String(input.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
