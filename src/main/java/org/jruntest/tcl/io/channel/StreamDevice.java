package org.jruntest.tcl.io.channel;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jruntest.posix.Errno;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclException;

/** A device over Java streams, which it owns. It always blocks, and always counts as ready. */
public final class StreamDevice implements Device {
  private final InputStream in;
  private final OutputStream out;

  public StreamDevice(InputStream in) {
    this.in = in;
    this.out = OutputStream.nullOutputStream();
  }

  public StreamDevice(OutputStream out) {
    this.in = InputStream.nullInputStream();
    this.out = out;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    try {
      return Math.max(0, in.read(buffer, offset, length));
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
      out.flush();
      return length;
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  public void close() {
    try {
      in.close();
      out.close();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private static TclException failure(IOException cause) {
    return PosixErrors.withMessage(Errno.EIO.message() + ": " + cause.getMessage(), Errno.EIO);
  }
}
