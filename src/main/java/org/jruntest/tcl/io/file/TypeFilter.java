package org.jruntest.tcl.io.file;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.tcl.value.TclException;

/**
 * The conditions of {@code glob -types}: any of the file types, and all of the other properties.
 */
public final class TypeFilter {
  public static final TypeFilter ANY = new TypeFilter(Set.of(), Set.of(), false, false);

  private static final int WRITE_BITS = 0222;
  private static final int MAC_CODE_LENGTH = 4;

  private final Set<FileType> types;
  private final Set<FileQueries.Access> rights;
  private final boolean hidden;
  private final boolean readOnly;

  private TypeFilter(
      Set<FileType> types, Set<FileQueries.Access> rights, boolean hidden, boolean readOnly) {
    this.types = types;
    this.rights = rights;
    this.hidden = hidden;
    this.readOnly = readOnly;
  }

  /** Reads the list. Macintosh type and creator codes are allowed, and mean nothing here. */
  public static TypeFilter parse(List<String> words) {
    Set<FileType> types = new HashSet<>();
    Set<FileQueries.Access> rights = new HashSet<>();
    Set<String> macKinds = new HashSet<>();
    for (String word : words) {
      switch (word) {
        case "b" -> types.add(FileType.BLOCK_DEVICE);
        case "c" -> types.add(FileType.CHARACTER_DEVICE);
        case "d" -> types.add(FileType.DIRECTORY);
        case "f" -> types.add(FileType.REGULAR);
        case "l" -> types.add(FileType.LINK);
        case "p" -> types.add(FileType.FIFO);
        case "s" -> types.add(FileType.SOCKET);
        case "r" -> rights.add(FileQueries.Access.READ);
        case "w" -> rights.add(FileQueries.Access.WRITE);
        case "x" -> rights.add(FileQueries.Access.EXECUTE);
        case "hidden", "readonly" -> {}
        default -> checkMacCode(word, macKinds);
      }
    }
    return new TypeFilter(types, rights, words.contains("hidden"), words.contains("readonly"));
  }

  private static void checkMacCode(String word, Set<String> kindsSeen) {
    if (word.length() != MAC_CODE_LENGTH && !word.startsWith("macintosh ")) {
      throw TclException.error("bad argument to \"-types\": " + word, "TCL", "ARGUMENT", "BAD");
    } else if (!kindsSeen.add(word.startsWith("macintosh creator") ? "creator" : "type")) {
      throw TclException.error(
          "only one MacOS type or creator argument to \"-types\" allowed",
          "TCL",
          "ARGUMENT",
          "BAD");
    }
  }

  boolean wantsHidden() {
    return hidden;
  }

  /** Tests an existing file. Its own type saves a look at it, unless that is a link or unknown. */
  boolean accepts(byte[] path, FileType ownType) {
    for (FileQueries.Access right : rights) {
      if (!FileQueries.allows(path, right)) {
        return false;
      }
    }
    if (readOnly) {
      FileStatus status = FileQueries.findStatus(path, true);
      if (status == null || (status.permissions() & WRITE_BITS) != 0) {
        return false;
      }
    }
    if (types.isEmpty() || types.contains(ownType)) {
      return true;
    }
    boolean needsStatus = ownType == FileType.LINK || ownType == FileType.UNKNOWN;
    return needsStatus && (hasType(path, true) || hasType(path, false));
  }

  private boolean hasType(byte[] path, boolean followLinks) {
    FileStatus status = FileQueries.findStatus(path, followLinks);
    return status != null && types.contains(status.type());
  }
}
