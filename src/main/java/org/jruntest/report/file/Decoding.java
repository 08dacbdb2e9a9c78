package org.jruntest.report.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.XZInputStream;

/** Undoes the compression and the wide encodings that a file's first bytes reveal. */
final class Decoding {
  private static final int BUFFER_SIZE = 1 << 16;

  /** Beginnings of files, each byte as one character. */
  private static final String GZIP = "\037\213";

  private static final String XZ = "\3757zXZ\0";
  private static final int LONGEST_MARK = XZ.length();

  private Decoding() {}

  /** The content, as bytes of UTF-8 or of an eight-bit encoding. */
  static InputStream plain(InputStream stored) throws IOException {
    InputStream input = new BufferedInputStream(stored, BUFFER_SIZE);
    String start = peek(input);
    if (start.startsWith(GZIP)) {
      return narrow(new BufferedInputStream(new GZIPInputStream(input, BUFFER_SIZE), BUFFER_SIZE));
    } else if (start.startsWith(XZ)) {
      return narrow(new BufferedInputStream(new XZInputStream(input), BUFFER_SIZE));
    }
    return narrow(input);
  }

  private static InputStream narrow(InputStream input) throws IOException {
    Charset wide = wideEncoding(peek(input));
    if (wide == null) {
      return input;
    }
    return new ByteArrayInputStream(
        new String(input.readAllBytes(), wide).getBytes(StandardCharsets.UTF_8));
  }

  /** Without a byte-order mark, UTF-16 shows by the zero half of each ASCII character. */
  private static @Nullable Charset wideEncoding(String start) {
    if (start.startsWith("\377\376\0\0") || start.startsWith("\0\0\376\377")) {
      return Charset.forName("UTF-32");
    } else if (start.startsWith("\377\376") || start.startsWith("\376\377")) {
      return StandardCharsets.UTF_16;
    } else if (start.startsWith("\0", 1) && start.startsWith("\0", 3)) {
      return StandardCharsets.UTF_16LE;
    } else if (start.startsWith("\0") && start.startsWith("\0", 2)) {
      return StandardCharsets.UTF_16BE;
    }
    return null;
  }

  private static String peek(InputStream input) throws IOException {
    input.mark(LONGEST_MARK);
    byte[] start = input.readNBytes(LONGEST_MARK);
    input.reset();
    return new String(start, StandardCharsets.ISO_8859_1);
  }
}
