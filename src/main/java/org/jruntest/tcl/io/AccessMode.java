package org.jruntest.tcl.io;

import java.util.List;
import java.util.Set;
import org.jruntest.posix.OpenFlags;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/**
 * The access argument of {@code open}.
 *
 * @param flags the {@link OpenFlags}
 * @param startsAtEnd whether the first position is the end of the file
 */
record AccessMode(int flags, boolean startsAtEnd, boolean binary) {
  static final AccessMode READ = new AccessMode(OpenFlags.READ_ONLY, false, false);

  private static final int SIDE_BITS = 3;

  /** Reads either form: that of C's {@code fopen}, or a list of POSIX flags. */
  static AccessMode parse(Value access) {
    String text = access.toString();
    boolean isShort = !text.isEmpty() && Character.isLowerCase(text.charAt(0));
    return isShort ? parseShort(text) : parseFlags(access);
  }

  private static AccessMode parseShort(String text) {
    int flags =
        switch (text.charAt(0)) {
          case 'r' -> OpenFlags.READ_ONLY;
          case 'w' -> OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
          case 'a' -> OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.APPEND;
          default -> throw illegal(text);
        };
    String modifiers = text.substring(1);
    if (!List.of("", "+", "b", "+b", "b+").contains(modifiers)) {
      throw illegal(text);
    }
    if (modifiers.contains("+")) {
      // Unlike C's, Tcl's "a+" lets later writes go wherever the script has moved to.
      flags = withSides(flags & ~OpenFlags.APPEND, OpenFlags.READ_WRITE);
    }
    return new AccessMode(flags, text.startsWith("a"), modifiers.contains("b"));
  }

  private static TclException illegal(String text) {
    return TclException.error("illegal access mode \"" + text + "\"");
  }

  private static AccessMode parseFlags(Value access) {
    List<String> words;
    try {
      words = access.asList().toStrings();
    } catch (TclException e) {
      e.trace().append("\n    while processing open access modes \"" + access + "\"");
      throw e;
    }
    int flags = SIDE_BITS;
    for (String word : words) {
      flags = withFlag(flags, word);
    }
    if ((flags & SIDE_BITS) == SIDE_BITS) {
      throw TclException.error("access mode must include either RDONLY, WRONLY, or RDWR");
    }
    return new AccessMode(flags, words.contains("APPEND"), words.contains("BINARY"));
  }

  private static int withFlag(int flags, String word) {
    return switch (word) {
      case "RDONLY" -> withSides(flags, OpenFlags.READ_ONLY);
      case "WRONLY" -> withSides(flags, OpenFlags.WRITE_ONLY);
      case "RDWR" -> withSides(flags, OpenFlags.READ_WRITE);
      case "APPEND" -> flags | OpenFlags.APPEND;
      case "BINARY" -> flags;
      case "CREAT" -> flags | OpenFlags.CREATE;
      case "EXCL" -> flags | OpenFlags.EXCLUSIVE;
      case "NOCTTY" -> flags | OpenFlags.NO_CONTROLLING_TERMINAL;
      case "NONBLOCK" -> flags | OpenFlags.NON_BLOCKING;
      case "TRUNC" -> flags | OpenFlags.TRUNCATE;
      default ->
          throw TclException.error(
              "invalid access mode \""
                  + word
                  + "\": must be RDONLY, WRONLY, RDWR, APPEND, BINARY, CREAT, EXCL, NOCTTY, NONBLOCK, or TRUNC");
    };
  }

  private static int withSides(int flags, int sides) {
    return (flags & ~SIDE_BITS) | sides;
  }

  Set<Direction> sides() {
    int sides = flags & SIDE_BITS;
    return Direction.sides(sides != OpenFlags.WRITE_ONLY, sides != OpenFlags.READ_ONLY);
  }

  boolean has(int flag) {
    return (flags & flag) != 0;
  }
}
