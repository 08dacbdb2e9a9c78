package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.TimeUnit;

/** What {@code stat} tells of a file. Times are in seconds since the epoch. */
public final class FileStatus {
  static final int SIZE = 144;

  private static final int TYPE_SHIFT = 12;
  private static final int PERMISSION_BITS = 07777;

  // The kernel's layout differs between x86-64 and the newer architectures only in these fields.
  private static final int MODE = FileQueries.X86 ? 24 : 16;
  private static final int LINK_COUNT = FileQueries.X86 ? 16 : 20;
  private static final int OWNER = MODE + (FileQueries.X86 ? 4 : 8);

  private final ByteBuffer fields;

  FileStatus(byte[] structure) {
    fields = ByteBuffer.wrap(structure).order(ByteOrder.LITTLE_ENDIAN);
  }

  public long device() {
    return fields.getLong(0);
  }

  public long inode() {
    return fields.getLong(8);
  }

  /** The type's and the permissions' bits together. */
  public int mode() {
    return fields.getInt(MODE);
  }

  public int permissions() {
    return mode() & PERMISSION_BITS;
  }

  public FileType type() {
    return FileType.of(mode() >> TYPE_SHIFT);
  }

  public boolean isDirectory() {
    return type() == FileType.DIRECTORY;
  }

  public int linkCount() {
    return fields.getInt(LINK_COUNT);
  }

  public int owner() {
    return fields.getInt(OWNER);
  }

  public int group() {
    return fields.getInt(OWNER + 4);
  }

  /** The device that a special file stands for. */
  long representedDevice() {
    return fields.getLong(FileQueries.X86 ? 40 : 32);
  }

  public long size() {
    return fields.getLong(48);
  }

  public int blockSize() {
    return fields.getInt(56);
  }

  public long blocks() {
    return fields.getLong(64);
  }

  public long accessTime() {
    return fields.getLong(72);
  }

  public long modificationTime() {
    return fields.getLong(88);
  }

  /** Compares to the nanosecond, as far as the file system keeps that. */
  public boolean isModifiedSince(FileStatus earlier) {
    return !isSameFile(earlier)
        || size() != earlier.size()
        || modificationTime() != earlier.modificationTime()
        || modificationNanos() != earlier.modificationNanos();
  }

  /** The time of the last modification, in nanoseconds since the epoch. */
  public long exactModificationTime() {
    return TimeUnit.SECONDS.toNanos(modificationTime()) + modificationNanos();
  }

  private long modificationNanos() {
    return fields.getLong(96);
  }

  public long changeTime() {
    return fields.getLong(104);
  }

  public boolean isSameFile(FileStatus other) {
    return device() == other.device() && inode() == other.inode();
  }
}
