package org.jruntest.transport.ssh;

import com.jcraft.jsch.ChannelExec;
import com.jcraft.jsch.ChannelSftp;
import com.jcraft.jsch.ChannelShell;
import com.jcraft.jsch.JSchException;
import com.jcraft.jsch.Session;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.jruntest.transport.Background;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.Launcher;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.shell.RemoteShell;
import org.jspecify.annotations.Nullable;

/** One ssh connection, which is made on first use and again after it has dropped. */
public final class SshClient implements Launcher, FileCopier, AutoCloseable {
  private static final String TERMINAL = "dumb";
  private static final int CHANNEL_SECONDS = 20;

  /** Something that is done on the connection. */
  @FunctionalInterface
  private interface Use<T> {
    T on(Session session) throws IOException, JSchException;
  }

  /** A copy in either direction. */
  @FunctionalInterface
  private interface Copy {
    void by(FileCopier copier) throws IOException;
  }

  private final SshSettings settings;
  private final SshConnector connector;
  private final RemoteShell shell = RemoteShell.keepingOne(this);
  private SshConnector.@Nullable Connected connected;
  private @Nullable FileCopier copier;

  public SshClient(SshSettings settings, SshCredentials credentials) {
    this.settings = settings;
    this.connector = new SshConnector(settings, credentials);
  }

  public CommandRunner runner() {
    return shell;
  }

  @Override
  public Console launch(String command, TimeLimit limit) throws IOException {
    return execute(command, false, limit);
  }

  /** Starts a command on a terminal. */
  public Console spawn(String command, TimeLimit limit) throws IOException {
    return execute(command, true, limit);
  }

  private Console execute(String command, boolean onTerminal, TimeLimit limit) throws IOException {
    return use(
        limit,
        connection -> {
          ChannelExec channel = open(connection, "exec", ChannelExec.class);
          channel.setCommand(command.getBytes(StandardCharsets.UTF_8));
          channel.setPtyType(TERMINAL);
          channel.setPty(onTerminal);
          return new SshConsole(channel, limit.atMost(CHANNEL_SECONDS));
        });
  }

  /** Starts the user's login shell on a terminal. */
  public Console logIn(TimeLimit limit) throws IOException {
    return use(
        limit,
        connection -> {
          ChannelShell channel = open(connection, "shell", ChannelShell.class);
          channel.setPtyType(TERMINAL);
          return new SshConsole(channel, limit.atMost(CHANNEL_SECONDS));
        });
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    copy(limit, chosen -> chosen.put(file, remote, limit));
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    copy(limit, chosen -> chosen.get(remote, file, limit));
  }

  private void copy(TimeLimit limit, Copy copy) throws IOException {
    use(
        limit,
        connection -> {
          FileCopier chosen = copier != null ? copier : chooseCopier(connection, limit);
          copier = chosen;
          copy.by(chosen);
          return chosen;
        });
  }

  private FileCopier chooseCopier(Session connection, TimeLimit limit)
      throws IOException, JSchException {
    ChannelSftp channel = open(connection, "sftp", ChannelSftp.class);
    try {
      SshConsole.connect(channel, limit.atMost(CHANNEL_SECONDS));
      return new SftpCopier(channel);
    } catch (IOException e) {
      if (e instanceof TimeLimit.Exceeded || !connection.isConnected()) {
        throw e;
      }
      Background.briefly(channel::disconnect);
      return new ScpCopier(this, new CatCopier(shell));
    }
  }

  /** The library gives null for a connection that is just going down. */
  private static <T> T open(Session connection, String type, Class<T> kind)
      throws IOException, JSchException {
    Object channel = connection.openChannel(type);
    if (channel == null) {
      throw new EOFException("the connection was lost");
    }
    return kind.cast(channel);
  }

  /** If a connection from earlier fails, the board may have restarted: a new one gets a try. */
  private <T> T use(TimeLimit limit, Use<T> use) throws IOException {
    boolean mayBeStale = connected != null;
    if (connected == null) {
      connected = connector.connect(limit);
    }
    try {
      return use.on(connected.session());
    } catch (FileNotFoundException e) {
      throw e;
    } catch (IOException | JSchException e) {
      abandon();
      if (!mayBeStale || limit.hasPassed()) {
        throw settings.endpoint().failure(e);
      }
      return use(limit, use);
    }
  }

  @Override
  public void abandon() {
    if (connected != null) {
      connected.close();
    }
    connected = null;
    copier = null;
  }

  @Override
  public void close() {
    abandon();
    shell.close();
  }
}
