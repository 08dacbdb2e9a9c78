package org.jruntest.transport.ssh;

import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.SftpATTRS;
import com.jcraft.jsch.SftpException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import org.jruntest.transport.Background;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Copies files over an sftp channel, which is of no more use after a failure of the board. */
final class SftpCopier implements FileCopier {
  private final ChannelSftp channel;

  SftpCopier(ChannelSftp channel) {
    this.channel = channel;
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    Background.within(limit, () -> put(file, remote), channel::isConnected);
  }

  private void put(LocalFile file, String remote) throws IOException {
    try (InputStream contents = file.open()) {
      String path = literal(remote);
      SftpATTRS old = find(path);
      if (old != null && old.isDir()) {
        path += "/" + literal(file.tail());
        old = find(path);
      }
      boolean plain = old == null || old.isReg();
      if (old != null && plain) {
        remove(path);
      }
      channel.put(contents, path);
      if (plain) {
        setPermissions(path, file.permissions());
      }
    } catch (SftpException e) {
      throw failure(remote, e);
    }
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    Background.within(limit, () -> get(remote, file), channel::isConnected);
  }

  private void get(String remote, LocalFile file) throws IOException {
    file.receive(
        remote,
        sink -> {
          try {
            channel.get(literal(remote), sink);
            return channel.stat(literal(remote)).getPermissions();
          } catch (SftpException e) {
            throw failure(remote, e);
          }
        });
  }

  private @Nullable SftpATTRS find(String path) throws SftpException {
    try {
      return channel.stat(path);
    } catch (SftpException e) {
      rethrowUnlessRefusal(e);
      return null;
    }
  }

  /** The old file may be running or read-only. If it cannot be removed it may still be written. */
  private void remove(String path) throws SftpException {
    try {
      channel.rm(path);
    } catch (SftpException e) {
      rethrowUnlessRefusal(e);
    }
  }

  /** Some file systems have none. */
  private void setPermissions(String path, int permissions) throws SftpException {
    try {
      channel.chmod(permissions, path);
    } catch (SftpException e) {
      rethrowUnlessRefusal(e);
    }
  }

  /** Keeps the library from expanding wildcards. Relative names start in the home folder anyway. */
  private static String literal(String name) {
    String path = name.startsWith("~/") ? "." + name.substring(1) : name;
    return path.replace("\\", "\\\\").replace("*", "\\*").replace("?", "\\?");
  }

  private static void rethrowUnlessRefusal(SftpException e) throws SftpException {
    if (!isRefusal(e)) {
      throw e;
    }
  }

  /** Whether the server said no, rather than the stream failing. */
  private static boolean isRefusal(SftpException e) {
    return e.getCause() == null;
  }

  private IOException failure(String remote, SftpException e) {
    return isRefusal(e) && channel.isConnected()
        ? new FileNotFoundException(remote + ": " + e.getMessage())
        : new IOException("the connection was lost while " + remote + " was copied");
  }
}
