package org.jruntest.posix;

import static org.jruntest.posix.NativeCalls.bytes;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Finds a program as {@code execvp} would in the child: by the child's PATH and directory. */
final class ProgramSearch {
  private static final String DEFAULT_PATH = "/bin:/usr/bin";
  private static final byte[] PATH_PREFIX = bytes("PATH=");
  private static final int EXISTS = 0;
  private static final int EXECUTABLE = 1;

  private final String directory;
  private final List<byte[]> environment;

  ProgramSearch(byte[] directory, List<byte[]> environment) {
    this.directory = text(directory);
    this.environment = environment;
  }

  /** Returns the program's path, which may be relative to the child's directory. */
  byte[] find(byte[] program) {
    String name = text(program);
    if (name.indexOf('/') >= 0) {
      NativeCalls.check(access(name, EXECUTABLE));
      return program;
    }
    Errno failure = Errno.ENOENT;
    for (String folder : name.isEmpty() ? new String[0] : searchPath().split(":", -1)) {
      String candidate = folder.isEmpty() ? "./" + name : folder + "/" + name;
      if (access(candidate, EXECUTABLE) < 0) {
        failure = Errno.last() == Errno.EACCES ? Errno.EACCES : failure;
      } else if (access(candidate + "/", EXISTS) == 0) {
        failure = Errno.EACCES;
      } else {
        return bytes(candidate);
      }
    }
    throw new PosixException(failure);
  }

  private int access(String path, int mode) {
    String absolute = path.startsWith("/") ? path : directory + "/" + path;
    return ProcessCalls.access(NativeCalls.cString(bytes(absolute)), mode);
  }

  private String searchPath() {
    int length = PATH_PREFIX.length;
    for (byte[] entry : environment) {
      if (entry.length >= length && Arrays.equals(entry, 0, length, PATH_PREFIX, 0, length)) {
        return text(entry).substring(length);
      }
    }
    return DEFAULT_PATH;
  }

  /** Latin-1 maps every byte to a character and back, whatever the real encoding is. */
  private static String text(byte[] bytes) {
    return new String(bytes, StandardCharsets.ISO_8859_1);
  }
}
