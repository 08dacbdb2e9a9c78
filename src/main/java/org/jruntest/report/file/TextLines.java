package org.jruntest.report.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;

/**
 * Reads a text file line by line. It may be compressed by gzip or xz, be in UTF-8, UTF-16 or
 * Latin-1, and have byte-order marks. A line ends at LF and loses the CRs before that; beyond its
 * first mebibyte it is dropped.
 */
public final class TextLines {
  private static final int LONGEST_LINE = 1 << 20;
  private static final int CHUNK_SIZE = 1 << 16;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  private final Consumer<String> receiver;
  private final byte[] line = new byte[LONGEST_LINE];
  private int length;

  private TextLines(Consumer<String> receiver) {
    this.receiver = receiver;
  }

  /**
   * Hands each line to the receiver.
   *
   * @throws FileException if the file cannot be read to its end
   */
  public static void read(UserFile file, Consumer<String> receiver) {
    try (Descriptor descriptor = file.open("read", OpenFlags.READ_ONLY);
        InputStream input = Decoding.plain(new DescriptorInput(descriptor))) {
      new TextLines(receiver).split(input);
    } catch (IOException | PosixException e) {
      throw new FileException("read", file.toString(), e);
    }
  }

  /** Takes plain text in pieces, and hands each line to the receiver once it has ended. */
  public static Consumer<byte[]> splitter(Consumer<String> receiver) {
    TextLines lines = new TextLines(receiver);
    return piece -> lines.split(piece, piece.length);
  }

  private void split(InputStream input) throws IOException {
    byte[] chunk = new byte[CHUNK_SIZE];
    for (int count = input.read(chunk); count >= 0; count = input.read(chunk)) {
      split(chunk, count);
    }
    if (length > 0) {
      endLine();
    }
  }

  private void split(byte[] chunk, int count) {
    int start = 0;
    for (int i = 0; i < count; i++) {
      if (chunk[i] == '\n') {
        append(chunk, start, i);
        endLine();
        start = i + 1;
      }
    }
    append(chunk, start, count);
  }

  private void append(byte[] chunk, int from, int to) {
    int count = Math.min(to - from, LONGEST_LINE - length);
    System.arraycopy(chunk, from, line, length, count);
    length += count;
  }

  private void endLine() {
    while (length > 0 && line[length - 1] == '\r') {
      length--;
    }
    String text = LooseUtf8.text(line, 0, length);
    length = 0;
    // Files that were joined by "cat" have marks in the middle too.
    receiver.accept(text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text);
  }
}
