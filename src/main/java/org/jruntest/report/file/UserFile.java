package org.jruntest.report.file;

import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;

/**
 * A file that the user named. It is reached through system calls, because the JDK cannot open a
 * name that the locale does not cover. Failures throw {@link FileException}.
 *
 * @param path the name as {@link LooseUtf8#name} decodes it
 */
public record UserFile(String path) {
  private static final int PERMISSIONS = 0666;
  private static final int PROGRAM_PERMISSIONS = 0777;

  public boolean exists() {
    return FileQueries.findStatus(bytes(), true) != null;
  }

  public boolean isDirectory() {
    FileStatus status = FileQueries.findStatus(bytes(), true);
    return status != null && status.isDirectory();
  }

  public boolean isLink() {
    FileStatus status = FileQueries.findStatus(bytes(), false);
    return status != null && status.type() == FileType.LINK;
  }

  /** Whether both exist and are one file, under whatever names. */
  public boolean isSameFile(UserFile other) {
    FileStatus mine = FileQueries.findStatus(bytes(), true);
    FileStatus theirs = FileQueries.findStatus(other.bytes(), true);
    return mine != null && theirs != null && mine.isSameFile(theirs);
  }

  public UserFile resolve(String name) {
    return new UserFile(path.endsWith("/") ? path + name : path + "/" + name);
  }

  /** The entries of this directory, sorted by name. */
  public List<UserFile> list() {
    List<UserFile> entries = new ArrayList<>();
    try {
      FileQueries.list(bytes(), (name, type) -> entries.add(resolve(LooseUtf8.name(name))));
    } catch (PosixException e) {
      throw new FileException("read", toString(), e);
    }
    entries.removeAll(List.of(resolve("."), resolve("..")));
    entries.sort(Comparator.comparing(UserFile::path));
    return entries;
  }

  /** Opens the file for writing, in place of what it held. The writer is buffered, and in UTF-8. */
  public Writer replace() {
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
    return DescriptorOutput.writer(toString(), open("write", flags));
  }

  /** Like {@link #replace}, but the file must be new, and missing folders above it are made. */
  public Writer create(boolean executable) {
    createParents();
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.EXCLUSIVE;
    return DescriptorOutput.writer(
        toString(), open("create", flags, executable ? PROGRAM_PERMISSIONS : PERMISSIONS));
  }

  private void createParents() {
    for (int slash = path.indexOf('/', 1); slash > 0; slash = path.indexOf('/', slash + 1)) {
      UserFile parent = new UserFile(path.substring(0, slash));
      try {
        if (!parent.isDirectory()) {
          FileChanges.createDirectory(parent.bytes());
        }
      } catch (PosixException e) {
        throw new FileException("create", parent.toString(), e);
      }
    }
  }

  /** Opens the file; an error says that we cannot {@code verb} it. */
  public Descriptor open(String verb, int flags) {
    return open(verb, flags, PERMISSIONS);
  }

  private Descriptor open(String verb, int flags, int permissions) {
    try {
      return Descriptor.open(bytes(), flags, permissions);
    } catch (PosixException e) {
      throw new FileException(verb, toString(), e);
    }
  }

  /** The name as system calls take it. */
  public byte[] bytes() {
    return LooseUtf8.bytesOfName(path);
  }

  /** The name for messages. */
  @Override
  public String toString() {
    byte[] bytes = bytes();
    return LooseUtf8.text(bytes, 0, bytes.length);
  }
}
