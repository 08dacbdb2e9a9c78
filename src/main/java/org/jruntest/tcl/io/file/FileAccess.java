package org.jruntest.tcl.io.file;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.jruntest.posix.Accounts;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The file system as an interpreter sees it: names are relative to its own working directory, may
 * start at a home directory, and are in its system encoding. Failures throw {@link PosixException}.
 */
public final class FileAccess {
  private static final byte[] NO_FILE = {};
  private static final int CHUNK = 1 << 14;

  /** An entry of a directory. A link to a directory counts as one. */
  public record Entry(String name, boolean isDirectory) {}

  private final SystemEncoding encoding;
  private final Environment environment;
  private WorkingDirectory directory;

  /** The link through which {@code cd} came to the working directory, and where it led then. */
  private record Link(String name, String target) {}

  private @Nullable Link link;
  private @Nullable FileWatcher watcher;

  private FileAccess(Interp interp) {
    encoding = SystemEncoding.of(interp);
    environment = Environment.of(interp);
    directory = new WorkingDirectory(new byte[] {'.'});
    interp.onClose(() -> directory.close());
  }

  /** The view that the interpreter shares with its relatives. */
  public static FileAccess of(Interp interp) {
    return interp.sharedAttachment(FileAccess.class, FileAccess::new);
  }

  public @Nullable FileWatcher watcher() {
    return watcher;
  }

  public void reportTo(@Nullable FileWatcher newWatcher) {
    watcher = newWatcher;
  }

  /** Tells any watcher of a program's output, if that seems to name a file that it missed. */
  public void noteOutput(String text) {
    if (watcher != null && (text.contains("No such file") || text.contains("not found"))) {
      watcher.passing(text);
    }
  }

  /** Tells any watcher of a program's input. */
  public void notePassing(String text) {
    if (watcher != null) {
      watcher.passing(text);
    }
  }

  /** The working directory: absolute, and without links. */
  public String directory() {
    return encoding.decode(directory.name());
  }

  /** The working directory as {@code pwd} names it, which is the link if {@code cd} named one. */
  public String shownDirectory() {
    String real = directory();
    return link != null && link.target().equals(real) ? link.name() : real;
  }

  /** Whether the name leads to the working directory. */
  public boolean isWorkingDirectory(String name) {
    return directory.isAt(resolve(name, Access.TEST), true);
  }

  /** Whether the working directory has been deleted. Relative names then lead nowhere. */
  public boolean isDirectoryDeleted() {
    return directory.isDeleted();
  }

  /** The working directory, for starting a child. */
  public byte[] nativeDirectory() {
    return directory.path().clone();
  }

  public void changeDirectory(String name) {
    byte[] path = resolve(name, Access.TEST);
    if (!FileQueries.status(path, true).isDirectory()) {
      throw new PosixException(Errno.ENOTDIR);
    }
    if (!FileQueries.allows(path, FileQueries.Access.EXECUTE)) {
      throw new PosixException(Errno.EACCES);
    }
    FileStatus own = FileQueries.status(path, false);
    String linkName = own.type() == FileType.LINK ? normalize(name) : null;
    WorkingDirectory left = directory;
    directory = new WorkingDirectory(path);
    left.close();
    link = linkName == null ? null : new Link(linkName, directory());
  }

  /** The absolute path for a system call. A name that no file can have gives an empty one. */
  public byte[] resolve(String name) {
    return resolve(name, Access.READ);
  }

  /** As above, for a call that does something else with the file than read it. */
  public byte[] resolve(String name, Access access) {
    byte[] path = locate(name);
    if (watcher != null && path.length > 0) {
      watcher.note(path, access);
    }
    return path;
  }

  /** As {@link #resolve}, for a name whose file is not used yet. */
  public byte[] locate(String name) {
    String expanded = expandHome(name);
    if (expanded.isEmpty() || expanded.indexOf('\0') >= 0) {
      return NO_FILE;
    }
    byte[] path = encoding.encode(expanded.endsWith("/") ? FileNames.tidy(expanded) : expanded);
    return expanded.startsWith("/") ? path : FileQueries.child(directory.path(), path);
  }

  /** Replaces a leading {@code ~} or {@code ~user}; it is a Tcl error if there is no such home. */
  public String expandHome(String name) {
    if (!name.startsWith("~")) {
      return name;
    }
    int slash = name.indexOf('/');
    int end = slash < 0 ? name.length() : slash;
    return FileNames.tidy(home(name.substring(1, end)) + name.substring(end));
  }

  private String home(String user) {
    if (user.isEmpty()) {
      String home = environment.get("HOME");
      if (home == null) {
        throw TclException.error(
            "couldn't find HOME environment variable to expand path",
            "TCL",
            "VALUE",
            "PATH",
            "HOMELESS");
      }
      return home;
    }
    Accounts.Account account = Accounts.user(encoding.encode(user));
    if (account == null) {
      throw TclException.error(
          "user \"" + user + "\" doesn't exist", "TCL", "VALUE", "PATH", "NOUSER");
    }
    return encoding.decode(account.home());
  }

  private byte[] resolveIfPossible(String name, Access access) {
    try {
      return resolve(name, access);
    } catch (TclException noSuchHome) {
      return NO_FILE;
    }
  }

  public boolean allows(String name, FileQueries.Access access) {
    Access use = access == FileQueries.Access.EXIST ? Access.TEST : Access.READ;
    return FileQueries.allows(resolveIfPossible(name, use), access);
  }

  public boolean exists(String name) {
    return allows(name, FileQueries.Access.EXIST);
  }

  /** The file's status, or null if it cannot be had. */
  public @Nullable FileStatus findStatus(String name, boolean followLinks) {
    return FileQueries.findStatus(resolveIfPossible(name, Access.READ), followLinks);
  }

  public boolean isDirectory(String name) {
    return hasType(resolveIfPossible(name, Access.TEST), FileType.DIRECTORY);
  }

  public boolean isFile(String name) {
    return hasType(resolveIfPossible(name, Access.TEST), FileType.REGULAR);
  }

  /**
   * As {@link #isFile}, for a caller that deletes the file if it is one. Afterwards it is gone
   * either way, so nothing depends on the answer.
   */
  public boolean isFileToDelete(String name) {
    boolean isFile = hasType(locate(name), FileType.REGULAR);
    boolean isGone = isFile || FileQueries.findStatus(locate(name), false) == null;
    resolve(name, isGone ? Access.REMOVE : Access.TEST);
    return isFile;
  }

  private static boolean hasType(byte[] path, FileType type) {
    FileStatus status = FileQueries.findStatus(path, true);
    return status != null && status.type() == type;
  }

  /** As {@link FileQueries#list}, for a caller that uses only the names that match. */
  void list(byte[] path, String glob, BiConsumer<byte[], FileType> receiver) {
    if (watcher == null || path.length == 0) {
      FileQueries.list(path, receiver);
    } else {
      watcher.list(path, glob, receiver);
    }
  }

  /** The directory's entries in its own order, without "." and "..". */
  public List<Entry> list(String name) {
    byte[] path = resolve(name, Access.TEST);
    List<Entry> entries = new ArrayList<>();
    list(
        path,
        "*",
        (entry, type) -> {
          String text = encoding.decode(entry);
          if (!text.equals(".") && !text.equals("..")) {
            entries.add(new Entry(text, leadsToDirectory(path, entry, type)));
          }
        });
    return entries;
  }

  /** Asks for the entry's status only if its listed type does not tell. */
  static boolean leadsToDirectory(byte[] parent, byte[] entry, FileType type) {
    if (type != FileType.LINK && type != FileType.UNKNOWN) {
      return type == FileType.DIRECTORY;
    }
    FileStatus status = FileQueries.findStatus(FileQueries.child(parent, entry), true);
    return status != null && status.isDirectory();
  }

  /** Opens a file with {@link OpenFlags}. */
  public Descriptor open(String name, int flags, int permissions) {
    return Descriptor.open(resolve(name, accessOf(flags)), flags, permissions);
  }

  private static Access accessOf(int flags) {
    int replacing = OpenFlags.CREATE | OpenFlags.TRUNCATE;
    if ((flags & (replacing | OpenFlags.EXCLUSIVE)) == replacing) {
      return Access.WRITE;
    }
    return (flags & (replacing | OpenFlags.WRITE_ONLY | OpenFlags.READ_WRITE)) == 0
        ? Access.READ
        : Access.CHANGE;
  }

  /** The whole content of a file. */
  public byte[] read(String name) {
    try (Descriptor file = open(name, OpenFlags.READ_ONLY, 0)) {
      return readRest(file, () -> {});
    }
  }

  /** All from a blocking descriptor's position to its end. The action runs before each read. */
  public static byte[] readRest(Descriptor source, Runnable beforeRead) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    byte[] chunk = new byte[CHUNK];
    while (true) {
      beforeRead.run();
      int count = source.read(chunk, 0, chunk.length);
      if (count <= 0) {
        return content.toByteArray();
      }
      Value.checkLength((long) content.size() + count);
      content.write(chunk, 0, count);
    }
  }

  /** The absolute name without dots, in which only the last element may be a link. */
  public String normalize(String name) {
    String expanded = expandHome(name);
    if (expanded.isEmpty()) {
      return "";
    }
    String path = "/";
    for (String element :
        FileNames.split(expanded.startsWith("/") ? expanded : shownDirectory() + "/" + expanded)) {
      if (element.equals("..")) {
        path = FileNames.dirname(withoutLinks(path));
      } else if (!element.equals(".")) {
        path = FileNames.join(path, element);
      }
    }
    return withRealParent(path);
  }

  private String withRealParent(String path) {
    return path.equals("/")
        ? path
        : FileNames.join(withoutLinks(FileNames.dirname(path)), FileNames.tail(path));
  }

  /** Resolves the links in as much of an absolute name as exists. */
  private String withoutLinks(String path) {
    byte[] real = FileQueries.findRealPath(resolve(path, Access.TEST));
    return real == null ? withRealParent(path) : encoding.decode(real);
  }

  /**
   * Goes to the directory above this real path if the current one is inside it, as Tcl does before
   * it forces a deletion.
   */
  void leave(byte[] doomed) {
    String folder = encoding.decode(doomed);
    if ((encoding.decode(directory.name()) + "/").startsWith(folder + "/")) {
      changeDirectory(FileNames.dirname(folder));
    }
  }
}
