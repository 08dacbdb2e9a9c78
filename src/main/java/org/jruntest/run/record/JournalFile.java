package org.jruntest.run.record;

import java.nio.ByteBuffer;
import java.util.function.ObjLongConsumer;
import java.util.zip.CRC32;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jspecify.annotations.Nullable;

/**
 * A file of blocks that only grows. Each block has its length and a checksum, so that one which a
 * killed process left unfinished is recognised. Failures throw {@link PosixException}.
 */
final class JournalFile implements AutoCloseable {
  private static final int HEADER_BYTES = 2 * Integer.BYTES;
  private static final int PERMISSIONS = 0666;

  private final Descriptor file;
  private long end;

  /** Opens or creates the file, hands over each whole block, and cuts off whatever follows them. */
  JournalFile(byte[] path, ObjLongConsumer<byte[]> reader) {
    file = Descriptor.open(path, OpenFlags.READ_WRITE | OpenFlags.CREATE, PERMISSIONS);
    try {
      for (byte[] block = find(0); block != null; block = find(end)) {
        reader.accept(block, end);
        end += HEADER_BYTES + block.length;
      }
      FileChanges.truncate(file, end);
    } catch (RuntimeException e) {
      file.close();
      throw e;
    }
  }

  /** Adds a block, which must not be empty, and returns its position. */
  synchronized long append(byte[] block) {
    long position = end;
    file.seek(position, Descriptor.Origin.START);
    file.write(
        ByteBuffer.allocate(HEADER_BYTES).putInt(block.length).putInt(checksum(block)).array());
    file.write(block);
    end += HEADER_BYTES + block.length;
    return position;
  }

  /** The block that {@link #append} put at the position. */
  synchronized byte[] read(long position) {
    byte[] block = find(position);
    if (block == null) {
      throw new PosixException(Errno.EIO);
    }
    return block;
  }

  private byte @Nullable [] find(long position) {
    long room = file.seek(0, Descriptor.Origin.END) - position - HEADER_BYTES;
    if (room <= 0) {
      return null;
    }
    file.seek(position, Descriptor.Origin.START);
    ByteBuffer header = ByteBuffer.wrap(file.readExactly(HEADER_BYTES));
    int length = header.getInt();
    if (length <= 0 || length > room) {
      return null;
    }
    byte[] block = file.readExactly(length);
    return checksum(block) == header.getInt() ? block : null;
  }

  private static int checksum(byte[] block) {
    CRC32 sum = new CRC32();
    sum.update(block);
    return (int) sum.getValue();
  }

  @Override
  public void close() {
    file.close();
  }
}
