package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** The kernel's notices of what is done to the entries of some directories: inotify. */
public final class ChangeNotices implements AutoCloseable {
  public static final int MODIFIED = 0x2 | 0x4;
  public static final int OPENED = 0x20;
  public static final int MOVED_AWAY = 0x40;
  public static final int MOVED_HERE = 0x80;
  public static final int CREATED = 0x100;
  public static final int DELETED = 0x200;
  public static final int OVERFLOW = 0x4000;
  public static final int OF_DIRECTORY = 0x40000000;

  public static final int ANY = MODIFIED | OPENED | MOVED_AWAY | MOVED_HERE | CREATED | DELETED;
  private static final int ONLY_DIRECTORY_WITHOUT_LINKS = 0x01000000 | 0x02000000;
  private static final int NOT_AFTER_UNLINKING = 0x04000000;
  private static final int HEADER_BYTES = 16;

  /** Takes one notice. The name has a character for each byte; it is empty for the directory. */
  public interface Receiver {
    void notice(int watch, int mask, String name);
  }

  static {
    NativeCalls.bind(ChangeNotices.class);
  }

  private final Descriptor queue;
  private final byte[] buffer = new byte[1 << 13];

  private static native int inotify_init1(int flags);

  private static native int inotify_add_watch(int fd, byte[] path, int mask);

  public ChangeNotices() {
    queue =
        Descriptor.of(
            NativeCalls.check(inotify_init1(OpenFlags.CLOSE_ON_EXEC | OpenFlags.NON_BLOCKING)));
  }

  /** Returns the number of the directory's watch, which is the same if it has one already. */
  public int watch(byte[] directory) {
    return NativeCalls.check(
        inotify_add_watch(
            queue.number(),
            NativeCalls.cString(directory),
            ANY | ONLY_DIRECTORY_WITHOUT_LINKS | NOT_AFTER_UNLINKING));
  }

  /** Hands over the notices that have come, without waiting for more. */
  public void drain(Receiver receiver) {
    ByteBuffer fields = ByteBuffer.wrap(buffer).order(ByteOrder.nativeOrder());
    for (int filled; (filled = queue.read(buffer, 0, buffer.length)) > 0; ) {
      for (int at = 0; at < filled; at += HEADER_BYTES + fields.getInt(at + 12)) {
        int length = 0;
        while (length < fields.getInt(at + 12) && buffer[at + HEADER_BYTES + length] != 0) {
          length++;
        }
        receiver.notice(
            fields.getInt(at),
            fields.getInt(at + 4),
            new String(buffer, at + HEADER_BYTES, length, StandardCharsets.ISO_8859_1));
      }
    }
  }

  @Override
  public void close() {
    queue.close();
  }
}
