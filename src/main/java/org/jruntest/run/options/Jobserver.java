package org.jruntest.run.options;

import java.nio.charset.StandardCharsets;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jspecify.annotations.Nullable;

/**
 * The pipe from which the jobs of a {@code make -j} take a token for each further thing that they
 * do at once.
 *
 * @param path opens the pipe; null if make names one that this process cannot use
 * @param limit make's number of jobs, or 0 if it does not say
 */
public record Jobserver(@Nullable String path, int limit) {
  private static final String OWN_DESCRIPTORS = "/proc/self/fd/";
  private static final String FIFO = "fifo:";

  /** Reads the value of {@code MAKEFLAGS}; null if it names no jobserver. */
  public static @Nullable Jobserver in(String makeFlags) {
    String address = null;
    int limit = 0;
    for (String word : makeFlags.split("(?<!\\\\)\\s+", -1)) {
      if (word.equals("--")) {
        break;
      } else if (word.startsWith("--jobserver-auth=") || word.startsWith("--jobserver-fds=")) {
        address = word.substring(word.indexOf('=') + 1).replaceAll("\\\\(.)", "$1");
      } else if (word.matches("-j\\d{1,9}")) {
        limit = Integer.parseInt(word.substring(2));
      }
    }
    return address == null ? null : new Jobserver(pathOf(address), limit);
  }

  private static @Nullable String pathOf(String address) {
    if (address.startsWith(FIFO)) {
      String path = address.substring(FIFO.length());
      return findPipe(path) == null ? null : path;
    } else if (!address.matches("\\d+,\\d+")) {
      return null;
    }
    // Make closes both for a recipe without "+", and the numbers then belong to other files.
    String[] ends = address.split(",", -1);
    FileStatus reader = findPipe(OWN_DESCRIPTORS + ends[0]);
    FileStatus writer = findPipe(OWN_DESCRIPTORS + ends[1]);
    return reader != null && writer != null && reader.isSameFile(writer) && isInherited(ends[0])
        ? OWN_DESCRIPTORS + ends[0]
        : null;
  }

  /** The pipes that we make ourselves are all close-on-exec. */
  private static boolean isInherited(String descriptor) {
    return !Descriptor.of(Integer.parseInt(descriptor)).isHiddenFromChildren();
  }

  private static @Nullable FileStatus findPipe(String path) {
    FileStatus status = FileQueries.findStatus(path.getBytes(StandardCharsets.UTF_8), true);
    return status != null && status.type() == FileType.FIFO ? status : null;
  }
}
