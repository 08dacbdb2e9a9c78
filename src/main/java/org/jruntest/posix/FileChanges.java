package org.jruntest.posix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jruntest.posix.NativeCalls.cString;
import static org.jruntest.posix.NativeCalls.check;

/** Calls that change files, which are named by bytes. Failures throw {@link PosixException}. */
public final class FileChanges {
  /** For {@link #setOwner}: leaves the owner or the group as it is. */
  public static final int UNCHANGED = -1;

  private static final int ALL_PERMISSIONS = 0777;
  private static final long NANOS_PER_SECOND = 1_000_000_000;
  private static final int MFD_CLOEXEC = 1;
  private static final long SYS_MKNODAT = Processor.own().calls.mknodat();
  private static final long SYS_MEMFD_CREATE = Processor.own().calls.memfdCreate();

  static {
    NativeCalls.bind(FileChanges.class);
  }

  private FileChanges() {}

  private static native int mkdir(byte[] path, int mode);

  private static native int rmdir(byte[] path);

  private static native int unlink(byte[] path);

  private static native int rename(byte[] from, byte[] to);

  private static native int link(byte[] target, byte[] path);

  private static native int symlink(byte[] target, byte[] path);

  private static native int chmod(byte[] path, int mode);

  private static native int chown(byte[] path, int owner, int group);

  private static native int utimes(byte[] path, long[] times);

  private static native int utimensat(int directory, byte[] path, long[] times, int flags);

  private static native int ftruncate(int fd, long length);

  private static native long syscall(long number, long fd, byte[] path, long mode, long device);

  private static native long syscall(long number, byte[] name, long flags);

  private static native int mkostemp(byte[] template, int flags);

  public static void createDirectory(byte[] path) {
    check(mkdir(cString(path), ALL_PERMISSIONS));
  }

  public static void removeDirectory(byte[] path) {
    check(rmdir(cString(path)));
  }

  public static void removeFile(byte[] path) {
    check(unlink(cString(path)));
  }

  public static void move(byte[] from, byte[] to) {
    check(rename(cString(from), cString(to)));
  }

  public static void createHardLink(byte[] path, byte[] target) {
    check(link(cString(target), cString(path)));
  }

  public static void createSymbolicLink(byte[] path, byte[] target) {
    check(symlink(cString(target), cString(path)));
  }

  /** Makes a FIFO, device or socket like the one with the status. */
  public static void createSpecial(byte[] path, FileStatus like) {
    check(
        syscall(
            SYS_MKNODAT,
            FileQueries.AT_FDCWD,
            cString(path),
            like.mode(),
            like.representedDevice()));
  }

  public static void setPermissions(byte[] path, int permissions) {
    check(chmod(cString(path), permissions));
  }

  public static void setOwner(byte[] path, int owner, int group) {
    check(chown(cString(path), owner, group));
  }

  /** Sets both times, in seconds since the epoch. */
  public static void setTimes(byte[] path, long access, long modification) {
    check(utimes(cString(path), new long[] {access, 0, modification, 0}));
  }

  /** Sets both times, in nanoseconds since the epoch. */
  public static void setExactTime(byte[] path, long time) {
    long seconds = Math.floorDiv(time, NANOS_PER_SECOND);
    long nanos = Math.floorMod(time, NANOS_PER_SECOND);
    check(
        utimensat(
            FileQueries.AT_FDCWD, cString(path), new long[] {seconds, nanos, seconds, nanos}, 0));
  }

  public static void truncate(Descriptor file, long length) {
    check(ftruncate(file.number(), length));
  }

  /** Opens a file for reading and writing that has no name and needs no writable directory. */
  public static Descriptor openAnonymous() {
    long file = syscall(SYS_MEMFD_CREATE, cString(new byte[0]), MFD_CLOEXEC);
    return file < 0 && Errno.last() == Errno.ENOSYS
        ? openUnlinked()
        : Descriptor.of((int) check(file));
  }

  /** For kernels before 3.17, which do need a directory. */
  static Descriptor openUnlinked() {
    String folder = System.getenv().getOrDefault("TMPDIR", "/tmp");
    byte[] path = cString((folder + "/jruntest-XXXXXX").getBytes(UTF_8));
    Descriptor file = Descriptor.of(check(mkostemp(path, OpenFlags.CLOSE_ON_EXEC)));
    unlink(path);
    return file;
  }
}
