package org.jruntest.expect.spawn;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.function.Function;
import org.jruntest.expect.LeadingNumber;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Poll;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jspecify.annotations.Nullable;

/**
 * How much one read takes from a terminal. To find patterns that depend on that, GDB's {@code make
 * check-read1} and {@code make check-readmore} name a wrapper of Expect in {@code EXPECT}. We run
 * no such program, and do what it would.
 */
public final class ReadStyle {
  private static final String ONE_BYTE_WRAPPER = "expect-read1";
  private static final String MORE_WRAPPER = "expect-readmore";
  private static final int USUAL_PAUSE_MILLIS = 10;

  private enum Method {
    PLAIN,
    ONE_BYTE,
    PAUSE_FIRST,
    UNTIL_QUIET
  }

  private final Method method;
  private final int pauseMillis;

  /** Takes the environment's variables by name; one that is not set is null. */
  ReadStyle(Function<String, @Nullable String> environment) {
    method = methodIn(environment);
    String pause = method == Method.PLAIN ? null : environment.apply("READMORE_SLEEP");
    pauseMillis =
        pause == null ? USUAL_PAUSE_MILLIS : Math.max(0, LeadingNumber.integerOrZero(pause));
  }

  private static Method methodIn(Function<String, @Nullable String> environment) {
    String program = environment.apply("EXPECT");
    if (program == null || isPlainExpect(program)) {
      return Method.PLAIN;
    }
    String name = nameOf(program);
    if (name.equals(ONE_BYTE_WRAPPER)
        || (!name.equals(MORE_WRAPPER) && isSet(environment.apply("READ1")))) {
      return Method.ONE_BYTE;
    } else if (name.equals(MORE_WRAPPER) || isSet(environment.apply("READMORE"))) {
      return "1".equals(environment.apply("READMORE_METHOD"))
          ? Method.PAUSE_FIRST
          : Method.UNTIL_QUIET;
    }
    return Method.PLAIN;
  }

  /** What the environment asks of Expect that is not done, in words for the user; else null. */
  public static @Nullable String unmetRequest(Function<String, @Nullable String> environment) {
    String program = environment.apply("EXPECT");
    if (program == null || isPlainExpect(program) || nameOf(program).equals(ONE_BYTE_WRAPPER)) {
      return null;
    } else if (!nameOf(program).equals(MORE_WRAPPER)) {
      return "EXPECT=" + program + " is not run: Expect is built in";
    }
    return isSet(environment.apply("READMORE_LOG")) ? "READMORE_LOG is not supported" : null;
  }

  private static boolean isSet(@Nullable String value) {
    return value != null && !value.isEmpty();
  }

  private static String nameOf(String program) {
    return program.substring(program.lastIndexOf('/') + 1);
  }

  private static boolean isPlainExpect(String program) {
    return program.isEmpty()
        || program.equals("expect")
        || (nameOf(program).equals("expect") && isBinary(program));
  }

  private static boolean isBinary(String path) {
    try (InputStream file = new FileInputStream(path)) {
      return new String(file.readNBytes(4), StandardCharsets.ISO_8859_1).equals("\177ELF");
    } catch (IOException e) {
      return false;
    }
  }

  /** Reads as {@link Device#read} does. */
  int read(Device device, byte[] buffer) {
    Descriptor source = method == Method.PLAIN ? null : device.descriptor(Direction.READ);
    if (source == null || !source.isTerminal()) {
      return device.read(buffer, 0, buffer.length);
    } else if (method == Method.PAUSE_FIRST) {
      pause();
    }
    int count = device.read(buffer, 0, method == Method.ONE_BYTE ? 1 : buffer.length);
    return method == Method.UNTIL_QUIET && count > 0 ? readOn(source, buffer, count) : count;
  }

  private int readOn(Descriptor source, byte[] buffer, int start) {
    int filled = start;
    try {
      while (filled < buffer.length) {
        pause();
        int count = hasInput(source) ? source.read(buffer, filled, buffer.length - filled) : 0;
        if (count <= 0) {
          break;
        }
        filled += count;
      }
    } catch (PosixException programIsGone) {
      // The next read finds the end again.
    }
    return filled;
  }

  static boolean hasInput(Descriptor source) {
    Poll poll = new Poll();
    poll.add(source, Poll.READABLE);
    return poll.await(Deadline.afterMillis(0));
  }

  private void pause() {
    try {
      Thread.sleep(pauseMillis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
