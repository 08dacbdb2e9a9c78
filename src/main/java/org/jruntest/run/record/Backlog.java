package org.jruntest.run.record;

import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.report.ReportException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the output that waits for its turn: a little in memory, and the rest in a nameless file.
 */
public final class Backlog implements AutoCloseable {
  private static final int MEMORY_BYTES = 4 << 20;

  private static final int OWNER_ONLY = 0600;

  private @Nullable Descriptor file;
  private long fileLength;
  private int inMemory;

  /** Stores the bytes, and returns what gives them back, once. */
  synchronized Supplier<byte[]> keep(byte[] bytes) {
    if (inMemory + (long) bytes.length <= MEMORY_BYTES) {
      inMemory += bytes.length;
      return () -> release(bytes);
    }
    long offset = fileLength;
    int length = bytes.length;
    try {
      at(offset).write(bytes);
    } catch (PosixException e) {
      throw new ReportException("the temporary file for the workers' output", e);
    }
    fileLength += length;
    return () -> read(offset, length);
  }

  private synchronized byte[] release(byte[] bytes) {
    inMemory -= bytes.length;
    return bytes;
  }

  private synchronized byte[] read(long offset, int length) {
    return at(offset).readExactly(length);
  }

  private Descriptor at(long offset) {
    if (file == null) {
      byte[] path =
          (System.getenv().getOrDefault("TMPDIR", "/tmp")
                  + "/jruntest-"
                  + ChildProcess.ownPid()
                  + "-"
                  + System.nanoTime())
              .getBytes(StandardCharsets.UTF_8);
      file =
          Descriptor.open(
              path, OpenFlags.READ_WRITE | OpenFlags.CREATE | OpenFlags.EXCLUSIVE, OWNER_ONLY);
      FileChanges.removeFile(path);
    }
    file.seek(offset, Descriptor.Origin.START);
    return file;
  }

  @Override
  public synchronized void close() {
    if (file != null) {
      file.close();
    }
  }
}
