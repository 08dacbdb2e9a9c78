package org.jruntest.posix;

import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Keeps the JVM's own files and sockets, which it does not mark close-on-exec, from our children.
 * What the launcher was given, such as the pipes of make's job server, is still passed on.
 */
final class InheritedDescriptors {
  static final long SYS_CLOSE_RANGE = 436;

  private static final int FIRST = 3;
  private static final long CLOSE_RANGE_CLOEXEC = 4;
  private static final int F_SETFD = 2;
  private static final int FD_CLOEXEC = 1;
  private static final List<Integer> PASSED_ON =
      parse(System.getProperty("jruntest.descriptors", ""));

  private InheritedDescriptors() {}

  /** Marks all other descriptors close-on-exec. */
  static void hideOthers() {
    int from = FIRST;
    for (int kept : PASSED_ON) {
      if (from < kept) {
        hide(from, kept - 1);
      }
      from = kept + 1;
    }
    if (!hide(from, Integer.MAX_VALUE)) {
      hideOneByOne();
    }
  }

  private static boolean hide(int first, int last) {
    return ProcessCalls.syscall(SYS_CLOSE_RANGE, first, last, CLOSE_RANGE_CLOEXEC) == 0;
  }

  /** For kernels before 5.11, and some sandboxes. */
  private static void hideOneByOne() {
    String[] names = new File("/proc/self/fd").list();
    for (String name : names == null ? new String[0] : names) {
      int number = Integer.parseInt(name);
      if (number >= FIRST
          && !PASSED_ON.contains(number)
          && !Descriptor.of(number).isHiddenFromChildren()) {
        DescriptorCalls.fcntl(number, F_SETFD, FD_CLOEXEC);
      }
    }
  }

  private static List<Integer> parse(String numbers) {
    List<Integer> found = new ArrayList<>();
    for (String number : numbers.split(",", -1)) {
      if (!number.isEmpty()) {
        found.add(Integer.valueOf(number));
      }
    }
    Collections.sort(found);
    return List.copyOf(found);
  }
}
