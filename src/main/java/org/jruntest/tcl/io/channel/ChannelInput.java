package org.jruntest.tcl.io.channel;

import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The reading side of a channel. Its buffer holds the device's own bytes, so that the position is
 * exact and a new encoding or translation applies to all that has not been read.
 */
public final class ChannelInput {
  private static final int BULK_READ = 1 << 16;
  private static final int LONGEST_CHARACTER = 4;

  private final Channel channel;
  private final ByteQueue buffer = new ByteQueue();
  private Translation translation = Translation.AUTO;
  private char eofChar;
  private boolean atEnd;
  private boolean blocked;

  /** A CR ended the last line, so an LF that comes next belongs to it. */
  private boolean afterCr;

  ChannelInput(Channel channel) {
    this.channel = channel;
  }

  public Translation translation() {
    return translation;
  }

  public void setTranslation(Translation translation) {
    this.translation = translation;
    unblock();
  }

  /** Notes that the buffered bytes may now be enough, because they are read in another way. */
  public void unblock() {
    blocked = false;
  }

  /** The character at which input ends, or 0. */
  public char eofChar() {
    return eofChar;
  }

  public void setEofChar(char eofChar) {
    atEnd &= eofChar == this.eofChar;
    this.eofChar = eofChar;
  }

  /** Whether the last read met the end of the input. */
  public boolean isAtEnd() {
    return atEnd;
  }

  /** Whether the last read wanted more than a non-blocking device had. */
  public boolean isBlocked() {
    return blocked;
  }

  /** How many bytes have been read ahead. */
  public int buffered() {
    return buffer.size();
  }

  /** Whether a read would make progress without the device. */
  boolean isReady() {
    return buffer.size() > 0 && !blocked;
  }

  /** Removes and returns the bytes that have been read ahead, untranslated. */
  public byte[] drain() {
    return buffer.take(buffer.size());
  }

  /** Goes on from these bytes, in place of those that have been read ahead. */
  public void restart(byte[] bytes) {
    reset();
    buffer.add(bytes, 0, bytes.length);
  }

  /** Forgets all that was read, because the position has changed. */
  void reset() {
    buffer.clear();
    atEnd = false;
    blocked = false;
    afterCr = false;
  }

  /** The next line without its end; null at the end of input, or if no whole line is there yet. */
  public @Nullable String readLine() {
    begin();
    int searched = 0;
    do {
      skipLfAfterCr();
      int limit = limit();
      int lineEnd = findLineEnd(buffer.start + searched, limit);
      if (lineEnd >= 0) {
        String line = take(lineEnd);
        skipLineEnd();
        return line;
      }
      // The last character is searched again, as it may be the first half of a CR LF.
      searched = Math.max(0, (limit - buffer.start) / width() - 1) * width();
    } while (fill(channel.bufferSize()));
    return atEnd && limit() > buffer.start ? take(limit()) : null;
  }

  /** All that is left; or, if the channel does not block, all that is there. */
  public String readAll() {
    return read(Integer.MAX_VALUE);
  }

  /** So many characters, or fewer at the end or if the channel would block. */
  public String read(int count) {
    boolean inBulk = count == Integer.MAX_VALUE && channel.device() instanceof DescriptorDevice;
    return read(count, inBulk ? BULK_READ : channel.bufferSize(), false);
  }

  /** At most so many characters, and no more than one look at the device gives. */
  public String readSome(int count) {
    return read(count, channel.bufferSize(), true);
  }

  private String read(int count, int chunk, boolean anyWillDo) {
    begin();
    StringBuilder text = new StringBuilder();
    do {
      translateInto(text, count);
      Value.checkLength(text.length());
    } while (text.length() < count && !(anyWillDo && text.length() > 0) && fill(chunk));
    if (atEnd) {
      translateInto(text, count);
    }
    return text.toString();
  }

  private void begin() {
    channel.prepareToRead();
    atEnd = false;
    blocked = false;
  }

  /**
   * Moves characters from the buffer until the text has {@code count}, or the rest is unfinished.
   */
  private void translateInto(StringBuilder text, int count) {
    int limit = limit();
    while (text.length() < count) {
      skipLfAfterCr();
      int wanted = count - text.length();
      int window = (int) Math.min(limit, buffer.start + (long) wanted * LONGEST_CHARACTER);
      int cr = translation == Translation.LF ? -1 : find('\r', buffer.start, window);
      if (cr == buffer.start) {
        if (!translateCr(text, limit)) {
          return;
        }
        continue;
      }
      int stop = cr < 0 ? window : cr;
      int whole = channel.encoding().skip(buffer.bytes, buffer.start, stop, wanted);
      if (whole == buffer.start && (stop == whole || (cr < 0 && !atEnd))) {
        return;
      }
      text.append(take(whole == buffer.start ? stop : whole));
    }
  }

  /** Takes the CR that starts the buffer; false if its meaning depends on what is yet to come. */
  private boolean translateCr(StringBuilder text, int limit) {
    int next = buffer.start + width();
    if (translation != Translation.CRLF || is('\n', next, limit)) {
      skipLineEnd();
      text.append('\n');
    } else if (next + width() <= limit || atEnd) {
      text.append(take(next));
    } else {
      return false;
    }
    return true;
  }

  private int findLineEnd(int from, int limit) {
    return switch (translation) {
      case LF -> find('\n', from, limit);
      case CR -> find('\r', from, limit);
      case AUTO -> findEither('\n', '\r', from, limit);
      case CRLF -> {
        int cr = find('\r', from, limit);
        while (cr >= 0 && !is('\n', cr + width(), limit)) {
          cr = find('\r', cr + width(), limit);
        }
        yield cr;
      }
    };
  }

  private void skipLineEnd() {
    afterCr = translation == Translation.AUTO && buffer.bytes[buffer.start] == '\r';
    buffer.start += translation == Translation.CRLF ? 2 * width() : width();
    skipLfAfterCr();
  }

  private void skipLfAfterCr() {
    if (afterCr && buffer.size() >= width()) {
      afterCr = false;
      if (is('\n', buffer.start, buffer.end)) {
        buffer.start += width();
      }
    }
  }

  private int find(char wanted, int from, int limit) {
    return findEither(wanted, wanted, from, limit);
  }

  private int findEither(char one, char other, int from, int limit) {
    byte[] bytes = buffer.bytes;
    int width = width();
    for (int at = from; at < limit; at += width) {
      if ((bytes[at] == one || bytes[at] == other) && is((char) bytes[at], at, limit)) {
        return at;
      }
    }
    return -1;
  }

  private boolean is(char ascii, int at, int limit) {
    return at + width() <= limit
        && buffer.bytes[at] == ascii
        && (width() == 1 || buffer.bytes[at + 1] == 0);
  }

  private int width() {
    return channel.encoding().asciiWidth();
  }

  /** Where the readable bytes end: at the end-of-file character, if the buffer holds one. */
  private int limit() {
    int mark = eofChar == 0 ? -1 : find(eofChar, buffer.start, buffer.end);
    return mark < 0 ? buffer.end : mark;
  }

  private String take(int to) {
    String text = channel.encoding().decode(buffer.bytes, buffer.start, to);
    buffer.start = to;
    return text;
  }

  /** Reads from the device once; false if nothing came, and then it notes why. */
  private boolean fill(int chunk) {
    int count = 0;
    if (limit() == buffer.end) {
      buffer.reserve(chunk);
      do {
        count = channel.device().read(buffer.bytes, buffer.end, chunk);
      } while (count == Descriptor.WOULD_BLOCK && channel.awaitIfBlocking(Direction.READ));
    }
    atEnd = count == 0;
    blocked = count == Descriptor.WOULD_BLOCK;
    buffer.end += Math.max(0, count);
    return count > 0;
  }
}
