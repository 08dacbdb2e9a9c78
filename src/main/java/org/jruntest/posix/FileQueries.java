package org.jruntest.posix;

import static org.jruntest.posix.NativeCalls.cString;
import static org.jruntest.posix.NativeCalls.check;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Questions about files, which are named by bytes. Failures throw {@link PosixException}. */
public final class FileQueries {
  /** What {@link #allows} asks. */
  public enum Access {
    EXIST(0),
    EXECUTE(1),
    WRITE(2),
    READ(4);

    private final int bit;

    Access(int bit) {
      this.bit = bit;
    }
  }

  private static final long SYS_FSTATAT = Processor.own().calls.newfstatat();
  private static final long SYS_GETDENTS = Processor.own().calls.getdents64();

  static final int AT_FDCWD = -100;
  private static final int AT_SYMLINK_NOFOLLOW = 0x100;
  private static final int PATH_MAX = 4096;
  private static final int LISTING_BUFFER = 16384;
  private static final int ENTRY_LENGTH = 16;
  private static final int ENTRY_TYPE = 18;
  private static final int ENTRY_NAME = 19;

  static {
    NativeCalls.bind(FileQueries.class);
  }

  private FileQueries() {}

  private static native long syscall(long number, long fd, byte[] path, byte[] result, long flags);

  private static native long syscall(long number, long fd, byte[] buffer, long size);

  private static native long readlink(byte[] path, byte[] buffer, long size);

  private static native long realpath(byte[] path, byte[] buffer);

  public static boolean allows(byte[] path, Access access) {
    return ProcessCalls.access(cString(path), access.bit) == 0;
  }

  /** The file's status, or null if it cannot be had. */
  public static @Nullable FileStatus findStatus(byte[] path, boolean followLinks) {
    byte[] structure = new byte[FileStatus.SIZE];
    int flags = followLinks ? 0 : AT_SYMLINK_NOFOLLOW;
    long result = syscall(SYS_FSTATAT, AT_FDCWD, cString(path), structure, flags);
    return result < 0 ? null : new FileStatus(structure);
  }

  public static FileStatus status(byte[] path, boolean followLinks) {
    FileStatus status = findStatus(path, followLinks);
    if (status == null) {
      throw new PosixException(Errno.last());
    }
    return status;
  }

  public static byte[] linkTarget(byte[] path) {
    byte[] buffer = new byte[PATH_MAX];
    return Arrays.copyOf(buffer, (int) check(readlink(cString(path), buffer, buffer.length)));
  }

  /** The absolute path without links, dots or doubled slashes; null if there is no such file. */
  public static byte @Nullable [] findRealPath(byte[] path) {
    byte[] buffer = new byte[PATH_MAX];
    return realpath(cString(path), buffer) == 0 ? null : NativeCalls.fromCString(buffer);
  }

  /** The path of a directory's entry. */
  public static byte[] child(byte[] directory, byte[] name) {
    byte[] path = Arrays.copyOf(directory, directory.length + 1 + name.length);
    path[directory.length] = '/';
    System.arraycopy(name, 0, path, directory.length + 1, name.length);
    return path;
  }

  /**
   * Gives the name and type of each entry, "." and ".." included, in the directory's own order.
   * Some file systems leave every type {@link FileType#UNKNOWN}.
   */
  public static void list(byte[] directory, BiConsumer<byte[], FileType> receiver) {
    if (directory.length == 0) {
      throw new PosixException(Errno.ENOENT);
    }
    // The trailing slash refuses other files, such as a FIFO, whose opening would block.
    try (Descriptor opened =
        Descriptor.open(child(directory, new byte[0]), OpenFlags.READ_ONLY, 0)) {
      byte[] buffer = new byte[LISTING_BUFFER];
      long filled;
      while ((filled = check(syscall(SYS_GETDENTS, opened.number(), buffer, buffer.length))) > 0) {
        for (int at = 0; at < filled; at += entryLength(buffer, at)) {
          receiver.accept(entryName(buffer, at), FileType.of(buffer[at + ENTRY_TYPE]));
        }
      }
    }
  }

  private static int entryLength(byte[] buffer, int entry) {
    return ByteBuffer.wrap(buffer).order(ByteOrder.nativeOrder()).getChar(entry + ENTRY_LENGTH);
  }

  private static byte[] entryName(byte[] buffer, int entry) {
    int end = entry + ENTRY_NAME;
    while (buffer[end] != 0) {
      end++;
    }
    return Arrays.copyOfRange(buffer, entry + ENTRY_NAME, end);
  }
}
