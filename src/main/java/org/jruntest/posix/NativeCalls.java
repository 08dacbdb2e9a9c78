package org.jruntest.posix;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** What the classes that declare native methods share: binding, C strings and error checks. */
final class NativeCalls {
  private static final String LIBRARY_PATH = "jna.platform.library.path";

  static {
    if (System.getProperty(LIBRARY_PATH) == null) {
      // Otherwise JNA runs ldconfig to list folders that we never search.
      System.setProperty(LIBRARY_PATH, "");
    }
    if (System.getProperty("jna.boot.library.path") == null) {
      DispatchLibrary.loadWithoutCache();
    }
  }

  private NativeCalls() {}

  /**
   * Binds a class's native methods to the C library that this process already has loaded. Threads
   * take turns, since libffi's allocator fails for one while another is still setting it up.
   */
  static synchronized void bind(Class<?> declarations) {
    Native.register(declarations, NativeLibrary.getProcess());
  }

  /** Binds as {@link #bind} does; returns false if this C library lacks one of the functions. */
  static boolean tryBind(Class<?> declarations) {
    try {
      bind(declarations);
      return true;
    } catch (UnsatisfiedLinkError missing) {
      return false;
    }
  }

  /** Returns the bytes with a terminating NUL. */
  static byte[] cString(byte[] bytes) {
    return Arrays.copyOf(bytes, bytes.length + 1);
  }

  /** Returns the bytes before the first NUL. */
  static byte[] fromCString(byte[] buffer) {
    int length = 0;
    while (length < buffer.length && buffer[length] != 0) {
      length++;
    }
    return Arrays.copyOf(buffer, length);
  }

  /** Returns the bytes of a string in native memory. */
  static byte[] fromCString(Pointer string) {
    return string.getByteArray(0, (int) string.indexOf(0, (byte) 0));
  }

  /** Returns each character as one byte, for text that is ASCII or was decoded as Latin-1. */
  static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.ISO_8859_1);
  }

  /** Returns a call's result, or throws its error if the result is negative. */
  static int check(int result) {
    return (int) check((long) result);
  }

  /** Returns a call's result, or throws its error if the result is negative. */
  static long check(long result) {
    if (result < 0) {
      throw new PosixException(Errno.last());
    }
    return result;
  }

  /** Tells whether a signal cut the call short, so that it must be made again. */
  static boolean interrupted(long result) {
    return result < 0 && Errno.last() == Errno.EINTR;
  }
}
