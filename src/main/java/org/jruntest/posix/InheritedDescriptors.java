package org.jruntest.posix;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Keeps the JVM's own files and sockets, which it does not mark close-on-exec, from our children.
 * What our parent gave us, such as the pipes of make's job server, is still passed on.
 */
final class InheritedDescriptors {
  private static final String TABLE = "/proc/self/fd/";
  private static final int FIRST = 3;
  private static final long SYS_CLOSE_RANGE = 436;
  private static final long CLOSE_RANGE_CLOEXEC = 4;
  private static final List<Integer> PASSED_ON = find();

  private InheritedDescriptors() {}

  /** Marks all other descriptors close-on-exec. Kernels before 5.11 can't, and then they leak. */
  static void hideOthers() {
    int from = FIRST;
    for (int kept : PASSED_ON) {
      if (from < kept) {
        ProcessCalls.syscall(SYS_CLOSE_RANGE, from, kept - 1, CLOSE_RANGE_CLOEXEC);
      }
      from = kept + 1;
    }
    ProcessCalls.syscall(SYS_CLOSE_RANGE, from, Integer.MAX_VALUE, CLOSE_RANGE_CLOEXEC);
  }

  private static List<Integer> find() {
    String[] names = new File(TABLE).list();
    List<Integer> found = new ArrayList<>();
    for (String name : names == null ? new String[0] : names) {
      int number = Integer.parseInt(name);
      if (number >= FIRST && !Descriptor.of(number).isHiddenFromChildren() && !isJvms(name)) {
        found.add(number);
      }
    }
    Collections.sort(found);
    return List.copyOf(found);
  }

  private static boolean isJvms(String name) {
    try {
      String target = Files.readSymbolicLink(Path.of(TABLE + name)).toString();
      return target.endsWith(".jar")
          || target.endsWith("/lib/modules")
          || target.equals("/dev/random")
          || target.equals("/dev/urandom")
          || target.startsWith("socket:");
    } catch (IOException closedMeanwhile) {
      return true;
    }
  }
}
