package org.jruntest.posix;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.TimeUnit;

/** What {@code stat} tells of a file. Times are in seconds since the epoch. */
public final class FileStatus {
  static final int SIZE = 144;

  private static final int TYPE_SHIFT = 12;
  private static final int PERMISSION_BITS = 07777;

  private static final Processor.StatLayout LAYOUT = Processor.own().stat;

  private final ByteBuffer fields;

  FileStatus(byte[] structure) {
    fields = ByteBuffer.wrap(structure).order(ByteOrder.nativeOrder());
  }

  public long device() {
    return fields.getLong(0);
  }

  public long inode() {
    return fields.getLong(8);
  }

  /** The type's and the permissions' bits together. */
  public int mode() {
    return fields.getInt(LAYOUT.mode());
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
    return fields.getInt(LAYOUT.linkCount());
  }

  public int owner() {
    return fields.getInt(LAYOUT.owner());
  }

  public int group() {
    return fields.getInt(LAYOUT.owner() + 4);
  }

  /** The device that a special file stands for. */
  long representedDevice() {
    return fields.getLong(LAYOUT.representedDevice());
  }

  public long size() {
    return fields.getLong(48);
  }

  public int blockSize() {
    return fields.getInt(LAYOUT.blockSize());
  }

  public long blocks() {
    return fields.getLong(LAYOUT.blocks());
  }

  public long accessTime() {
    return fields.getLong(LAYOUT.times());
  }

  public long modificationTime() {
    return fields.getLong(LAYOUT.times() + 16);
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
    return fields.getLong(LAYOUT.times() + 24);
  }

  public long changeTime() {
    return fields.getLong(LAYOUT.times() + 32);
  }

  public boolean isSameFile(FileStatus other) {
    return device() == other.device() && inode() == other.inode();
  }
}
