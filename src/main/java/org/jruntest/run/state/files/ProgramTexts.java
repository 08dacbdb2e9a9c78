package org.jruntest.run.state.files;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.io.file.FileAccess;
import org.jspecify.annotations.Nullable;

/** The words in programs that are scripts. Such a program may look for a file of any such name. */
final class ProgramTexts {
  private static final int LARGEST = 2 << 20;
  private static final Pattern SCRIPT_NAME =
      Pattern.compile("(?s).*\\.(sh|bash|py|pl|tcl|awk|rb|mk|gdb)|(GNUm|M|m)akefile");

  /** A program, and whether its text holds the directory that it was searched for. */
  record Text(FileStatus status, Set<String> names, boolean namesDirectory) {}

  private final Map<String, Text> known = new HashMap<>();
  private final @Nullable Relocation relocation;

  ProgramTexts(@Nullable Relocation relocation) {
    this.relocation = relocation;
  }

  /**
   * The text of the file at the absolute path; null if it is no script.
   *
   * @param reading runs the reading of the file
   */
  @Nullable Text of(String path, Function<Supplier<byte[]>, byte[]> reading) {
    FileStatus status = FileQueries.findStatus(Paths.bytes(path), true);
    boolean named = SCRIPT_NAME.matcher(Paths.tail(path)).matches();
    if (status == null
        || status.type() != FileType.REGULAR
        || status.size() > LARGEST
        // A script that is given to its interpreter needs no right to be run, nor a suffix.
        || !(named || (status.permissions() & 0111) != 0 || !Paths.tail(path).contains("."))) {
      return null;
    }
    Text text = known.get(path);
    if (text == null || status.isModifiedSince(text.status())) {
      String content = Paths.text(reading.apply(() -> read(path)));
      Set<String> names = new HashSet<>();
      boolean isText = content.indexOf('\0') < 0;
      if (isText) {
        CommandWords.forEachName(content, names::add);
      }
      text = new Text(status, names, isText && relocation != null && relocation.namesReal(content));
      known.put(path, text);
    }
    return text;
  }

  private static byte[] read(String path) {
    try (Descriptor file = Descriptor.open(Paths.bytes(path), OpenFlags.READ_ONLY, 0)) {
      return FileAccess.readRest(file, () -> {});
    } catch (PosixException unreadable) {
      return new byte[0];
    }
  }
}
