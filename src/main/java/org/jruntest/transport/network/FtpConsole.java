package org.jruntest.transport.network;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Set;
import org.apache.commons.net.MalformedServerReplyException;
import org.apache.commons.net.ftp.FTP;
import org.apache.commons.net.ftp.FTPClient;
import org.apache.commons.net.ftp.FTPReply;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;

/** An ftp session. As a console it takes lines of the protocol, and gives the server's replies. */
public final class FtpConsole extends Console implements FileCopier {
  public static final int PORT = 21;

  private static final int BUFFER_SIZE = 64 << 10;
  private static final int SILENCE_MILLIS = 60_000;

  /**
   * How to log in.
   *
   * @param directory where relative names start; empty for where the server puts us
   */
  public record Account(String user, String password, String directory, boolean passive) {
    @Override
    public String toString() {
      return user;
    }
  }

  /** The replies that say that a file is missing, forbidden or badly named (RFC 959). */
  private static final Set<Integer> ABOUT_THE_FILE = Set.of(450, 550, 553);

  private final FTPClient client = new FTPClient();
  private final OutputStream commands = new CommandLines();

  private FtpConsole() {}

  public static FtpConsole open(Endpoint endpoint, Account account, TimeLimit limit)
      throws IOException {
    FtpConsole ftp = new FtpConsole();
    try {
      Background.within(limit, () -> ftp.connect(endpoint, account, limit));
      return ftp;
    } catch (MalformedServerReplyException e) {
      ftp.close();
      // Without the reply, in which the server may have repeated the password.
      throw new IOException(endpoint + ": the server does not speak ftp");
    } catch (IOException e) {
      ftp.close();
      throw endpoint.failure(e);
    }
  }

  private void connect(Endpoint endpoint, Account account, TimeLimit limit) throws IOException {
    requireOneLine(account.user() + account.password(), "an account");
    requireOneLine(account.directory(), "a folder");
    client.setControlEncoding("UTF-8");
    client.setBufferSize(BUFFER_SIZE);

    client.setDefaultTimeout(limit.millis());
    endpoint.dial(
        limit,
        (address, millis) -> {
          client.setConnectTimeout(millis);
          client.connect(address.getAddress(), address.getPort());
        });
    client.setTcpNoDelay(true);
    require(FTPReply.isPositiveCompletion(client.getReplyCode()), "the server is not ready");
    if (!client.login(account.user(), account.password())) {
      // Without the reply's text, in which a server may repeat what it was sent.
      throw new IOException(
          "the login as \""
              + account.user()
              + "\" was refused with code "
              + client.getReplyCode()
              + ": wrong name or password");
    }
    require(client.setFileType(FTP.BINARY_FILE_TYPE), "no binary mode");
    if (!account.directory().isEmpty()) {
      require(client.changeWorkingDirectory(account.directory()), account.directory());
    }
    if (account.passive()) {
      client.enterLocalPassiveMode();
    }
  }

  /** Whether the server is still there: it drops a session that has been idle. */
  public synchronized boolean answers(TimeLimit limit) {
    try {
      allowSilence(limit);
      client.noop();
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    copy(remote, limit, () -> store(file, remote));
  }

  private synchronized void store(LocalFile file, String remote) throws IOException {
    try (InputStream contents = file.open()) {
      // The old file may be running or read-only. Servers may refuse this and the change of mode.
      client.deleteFile(remote);
      require(client.storeFile(remote, contents), remote);
      requireWhole(remote, sizeOf(remote), file.size());
      client.sendSiteCommand("CHMOD " + Integer.toOctalString(file.permissions()) + " " + remote);
    }
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    copy(remote, limit, () -> retrieve(remote, file));
  }

  private synchronized void retrieve(String remote, LocalFile file) throws IOException {
    file.receive(
        remote,
        sink -> {
          long size = sizeOf(remote);
          Counting counted = new Counting(sink);
          require(client.retrieveFile(remote, counted), remote);
          requireWhole(remote, counted.count, size);
          return LocalFile.PLAIN_PERMISSIONS;
        });
  }

  /** The size of a board's file (RFC 3659), or -1 if the server does not tell. */
  private long sizeOf(String remote) throws IOException {
    String size = client.getSize(remote);
    return size != null && size.strip().matches("[0-9]{1,18}") ? Long.parseLong(size.strip()) : -1;
  }

  /** A data connection that breaks looks like the end of the file, to the server as to us. */
  private static void requireWhole(String remote, long copied, long size) throws IOException {
    if (copied >= 0 && copied < size) {
      throw new IOException(
          "only " + copied + " of the " + size + " bytes of " + remote + " were copied");
    }
  }

  /** A session whose copy did not finish is in an unknown state, and is closed. */
  private void copy(String remote, TimeLimit limit, Background.Transfer transfer)
      throws IOException {
    requireOneLine(remote, "a file");
    allowSilence(limit);
    try {
      Background.within(limit, transfer);
    } catch (FileNotFoundException e) {
      throw e;
    } catch (IOException e) {
      close();
      throw e;
    }
  }

  private void allowSilence(TimeLimit limit) throws IOException {
    if (!client.isConnected()) {
      throw new IOException("the connection was closed");
    }
    int millis = Math.min(limit.millis(), SILENCE_MILLIS);
    client.setSoTimeout(millis);
    client.setDataTimeout(Duration.ofMillis(millis));
  }

  private static void requireOneLine(String name, String subject) throws IOException {
    if (name.contains("\n") || name.contains("\r")) {
      throw new FileNotFoundException("ftp cannot name " + subject + " with a line end in it");
    }
  }

  private void require(boolean succeeded, String subject) throws IOException {
    if (!succeeded) {
      String message = subject + ": " + String.valueOf(client.getReplyString()).strip();
      throw ABOUT_THE_FILE.contains(client.getReplyCode())
          ? new FileNotFoundException(message)
          : new IOException(message);
    }
  }

  private synchronized void ask(String line) throws IOException {
    try {
      client.sendCommand(line);
      inbox().write(client.getReplyString().getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      inbox().close();
      throw e;
    }
  }

  @Override
  public OutputStream output() {
    return commands;
  }

  @Override
  protected void disconnect() {
    Background.quietly(client::disconnect);
  }

  private static final class Counting extends OutputStream {
    private final OutputStream sink;
    private long count;

    Counting(OutputStream sink) {
      this.sink = sink;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] source, int offset, int length) throws IOException {
      sink.write(source, offset, length);
      count += length;
    }
  }

  private final class CommandLines extends OutputStream {
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();

    @Override
    public void write(int value) throws IOException {
      if (value != '\r' && value != '\n') {
        line.write(value);
      } else if (line.size() > 0) {
        String command = line.toString(StandardCharsets.UTF_8);
        line.reset();
        ask(command);
      }
    }
  }
}
