package org.jruntest.report.file;

import java.io.EOFException;
import org.jspecify.annotations.Nullable;

/** A file cannot be used. The message is for the user, and names the file and the cause. */
public final class FileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public FileException(String message) {
    super(message);
  }

  public FileException(String verb, String name, Exception cause) {
    super("cannot " + verb + " " + name + ": " + reason(cause), cause);
  }

  private static @Nullable String reason(Exception cause) {
    return cause instanceof EOFException ? "the compressed data is cut off" : cause.getMessage();
  }
}
