package org.jruntest.transport;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.FileQueries;
import org.jruntest.posix.FileStatus;
import org.jruntest.posix.FileType;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.transport.shell.CommandFrame;

/** A file of this machine. Its path is bytes, so that the locale cannot spoil it. */
public final class LocalFile {
  /** Writes a file's contents. */
  @FunctionalInterface
  public interface Contents {
    /** Returns the permissions that the file should have. */
    int writeTo(OutputStream sink) throws IOException;
  }

  public static final int PLAIN_PERMISSIONS = 0644;

  private static final int ALL_READ_AND_WRITE = 0666;
  private static final int OWNER_READS_AND_WRITES = 0600;
  private static final int ACCESS_BITS = 0777;

  private final String name;
  private final byte[] path;

  /**
   * Names a file, which need not exist.
   *
   * @param name as the user wrote it
   * @param path absolute
   */
  public LocalFile(String name, byte[] path) {
    this.name = name;
    this.path = path.clone();
  }

  String name() {
    return name;
  }

  /** The name without its folders. */
  public String tail() {
    return tailOf(name);
  }

  private static String tailOf(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public long size() throws IOException {
    return status().size();
  }

  public int permissions() throws IOException {
    return status().permissions() & ACCESS_BITS;
  }

  private FileStatus status() throws IOException {
    try {
      return FileQueries.status(path, true);
    } catch (PosixException e) {
      throw unavailable("read", e.errno());
    }
  }

  public InputStream open() throws IOException {
    if (status().isDirectory()) {
      throw unavailable("read", Errno.EISDIR);
    }
    try {
      return DescriptorStreams.reading(Descriptor.open(path, OpenFlags.READ_ONLY, 0));
    } catch (PosixException e) {
      throw unavailable("read", e.errno());
    }
  }

  /** Opens the file for writing, and empties it. */
  public OutputStream create() throws IOException {
    return create(path);
  }

  private OutputStream create(byte[] file) throws IOException {
    int flags = OpenFlags.WRITE_ONLY | OpenFlags.CREATE | OpenFlags.TRUNCATE;
    try {
      return DescriptorStreams.writing(Descriptor.open(file, flags, ALL_READ_AND_WRITE));
    } catch (PosixException e) {
      throw unavailable("write", e.errno());
    }
  }

  /**
   * Stores a copy of a board's file: inside this one, if it is a folder. A copy that fails leaves a
   * plain file as it was.
   */
  public void receive(String remote, Contents contents) throws IOException {
    FileStatus target = FileQueries.findStatus(path, true);
    FileStatus entry = FileQueries.findStatus(path, false);
    if (target != null && target.isDirectory()) {
      byte[] inside = FileQueries.child(path, tailOf(remote).getBytes(StandardCharsets.UTF_8));
      new LocalFile(name + "/" + tailOf(remote), inside).replace(contents);
    } else if (entry == null || entry.type() == FileType.REGULAR) {
      replace(contents);
    } else {
      try (OutputStream sink = create()) {
        contents.writeTo(sink);
      }
    }
  }

  private void replace(Contents contents) throws IOException {
    String suffix = "." + CommandFrame.newToken();
    byte[] partial =
        (new String(path, StandardCharsets.ISO_8859_1) + suffix)
            .getBytes(StandardCharsets.ISO_8859_1);
    try (OutputStream sink = create(partial)) {
      FileChanges.setPermissions(
          partial, contents.writeTo(sink) & ACCESS_BITS | OWNER_READS_AND_WRITES);
      FileChanges.move(partial, path);
    } catch (PosixException e) {
      throw unavailable("write", e.errno());
    } finally {
      if (FileQueries.findStatus(partial, false) != null) {
        FileChanges.removeFile(partial);
      }
    }
  }

  private IOException unavailable(String verb, Errno cause) {
    return new FileNotFoundException("cannot " + verb + " " + name + ": " + cause.message());
  }
}
