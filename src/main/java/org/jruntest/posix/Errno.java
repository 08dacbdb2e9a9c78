package org.jruntest.posix;

import com.sun.jna.Native;

/** The reasons for which a system call fails, under the names and messages that scripts see. */
public enum Errno {
  EPERM(1, "not owner"),
  ENOENT(2, "no such file or directory"),
  ESRCH(3, "no such process"),
  EINTR(4, "interrupted system call"),
  EIO(5, "I/O error"),
  ENXIO(6, "no such device or address"),
  E2BIG(7, "argument list too long"),
  ENOEXEC(8, "exec format error"),
  EBADF(9, "bad file number"),
  ECHILD(10, "no children"),
  EAGAIN(11, "resource temporarily unavailable"),
  ENOMEM(12, "not enough memory"),
  EACCES(13, "permission denied"),
  EFAULT(14, "bad address in system call argument"),
  ENOTBLK(15, "block device required"),
  EBUSY(16, "file busy"),
  EEXIST(17, "file already exists"),
  EXDEV(18, "cross-domain link"),
  ENODEV(19, "no such device"),
  ENOTDIR(20, "not a directory"),
  EISDIR(21, "illegal operation on a directory"),
  EINVAL(22, "invalid argument"),
  ENFILE(23, "file table overflow"),
  EMFILE(24, "too many open files"),
  ENOTTY(25, "inappropriate device for ioctl"),
  ETXTBSY(26, "text file or pseudo-device busy"),
  EFBIG(27, "file too large"),
  ENOSPC(28, "no space left on device"),
  ESPIPE(29, "invalid seek"),
  EROFS(30, "read-only file system"),
  EMLINK(31, "too many links"),
  EPIPE(32, "broken pipe"),
  EDOM(33, "math argument out of range"),
  ERANGE(34, "math result unrepresentable"),
  EDEADLK(35, "resource deadlock avoided"),
  ENAMETOOLONG(36, "file name too long"),
  ENOLCK(37, "no locks available"),
  ENOSYS(38, "function not implemented"),
  ENOTEMPTY(39, "directory not empty"),
  ELOOP(40, "too many levels of symbolic links"),
  ENODATA(61, "no data available"),
  ETIME(62, "timer expired"),
  EPROTO(71, "protocol error"),
  EOVERFLOW(75, "file too big"),
  EILSEQ(84, "illegal byte sequence"),
  ENOTSOCK(88, "socket operation on non-socket"),
  EDESTADDRREQ(89, "destination address required"),
  EMSGSIZE(90, "message too long"),
  EPROTOTYPE(91, "protocol wrong type for socket"),
  ENOPROTOOPT(92, "bad protocol option"),
  EPROTONOSUPPORT(93, "protocol not supported"),
  ESOCKTNOSUPPORT(94, "socket type not supported"),
  ENOTSUP(95, "operation not supported"),
  EPFNOSUPPORT(96, "protocol family not supported"),
  EAFNOSUPPORT(97, "address family not supported by protocol"),
  EADDRINUSE(98, "address already in use"),
  EADDRNOTAVAIL(99, "cannot assign requested address"),
  ENETDOWN(100, "network is down"),
  ENETUNREACH(101, "network is unreachable"),
  ENETRESET(102, "network dropped connection on reset"),
  ECONNABORTED(103, "software caused connection abort"),
  ECONNRESET(104, "connection reset by peer"),
  ENOBUFS(105, "no buffer space available"),
  EISCONN(106, "socket is already connected"),
  ENOTCONN(107, "socket is not connected"),
  ESHUTDOWN(108, "cannot send after socket shutdown"),
  ETOOMANYREFS(109, "too many references: cannot splice"),
  ETIMEDOUT(110, "connection timed out"),
  ECONNREFUSED(111, "connection refused"),
  EHOSTDOWN(112, "host is down"),
  EHOSTUNREACH(113, "host is unreachable"),
  EALREADY(114, "operation already in progress"),
  EINPROGRESS(115, "operation now in progress"),
  ESTALE(116, "stale remote file handle"),
  EDQUOT(122, "disk quota exceeded"),
  ECANCELED(125, "operation canceled"),
  EUNKNOWN(-1, "unknown error");

  private final int number;
  private final String message;

  Errno(int number, String message) {
    this.number = number;
    this.message = message;
  }

  /** Returns the error with Linux's number, or {@link #EUNKNOWN}. */
  public static Errno of(int number) {
    for (Errno errno : values()) {
      if (errno.number == number) {
        return errno;
      }
    }
    return EUNKNOWN;
  }

  /** Returns the error of this thread's latest native call. */
  static Errno last() {
    return of(Native.getLastError());
  }

  public String message() {
    return message;
  }
}
