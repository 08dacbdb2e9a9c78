package org.jruntest.transport;

import java.io.IOException;
import java.nio.file.Path;
import java.security.PublicKey;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.sshd.common.config.keys.PublicKeyEntry;
import org.apache.sshd.common.file.virtualfs.VirtualFileSystemFactory;
import org.apache.sshd.scp.server.ScpCommandFactory;
import org.apache.sshd.server.SshServer;
import org.apache.sshd.server.channel.ChannelSession;
import org.apache.sshd.server.command.AbstractCommandSupport;
import org.apache.sshd.server.command.Command;
import org.apache.sshd.server.keyprovider.SimpleGeneratorHostKeyProvider;
import org.apache.sshd.sftp.server.SftpSubsystemFactory;

/** An ssh server on loopback that takes the {@link StandInShell}'s password. */
public final class StandInSshServer implements AutoCloseable {
  /** What a server offers for copying files. */
  public enum Copying {
    SFTP,
    SCP,
    NEITHER
  }

  private final SshServer server = SshServer.setUpDefaultServer();
  private final SimpleGeneratorHostKeyProvider keys = new SimpleGeneratorHostKeyProvider();
  private final AtomicInteger logins = new AtomicInteger();
  private final StandInShell shell;

  public StandInSshServer(Path home, Copying copying) throws IOException {
    shell = new StandInShell(home);
    server.setHost("127.0.0.1");
    server.setKeyPairProvider(keys);
    server.setPasswordAuthenticator(
        (user, password, session) ->
            password.equals(StandInShell.PASSWORD) && logins.incrementAndGet() > 0);
    server.setFileSystemFactory(new VirtualFileSystemFactory(home));
    server.setShellFactory(channel -> new ShellCommand("exec sh -i"));
    server.setCommandFactory((channel, text) -> command(channel, text, copying));
    if (copying == Copying.SFTP) {
      server.setSubsystemFactories(List.of(new SftpSubsystemFactory()));
    }
    server.start();
  }

  private Command command(ChannelSession channel, String text, Copying copying) throws IOException {
    if (!text.startsWith("scp ")) {
      return new ShellCommand(copying == Copying.SCP ? "exit 1" : text);
    }
    return copying == Copying.SCP
        ? new ScpCommandFactory().createCommand(channel, text)
        : new ShellCommand("echo scp: not found; exit 127");
  }

  public int port() {
    return server.getPort();
  }

  /** The server's line for {@code known_hosts}. */
  public String knownHostsLine() {
    PublicKey key = keys.loadKeys(null).get(0).getPublic();
    return "[127.0.0.1]:" + port() + " " + PublicKeyEntry.toString(key);
  }

  public int logins() {
    return logins.get();
  }

  public void dropConnections() {
    server.getActiveSessions().forEach(session -> session.close(true));
  }

  @Override
  public void close() throws IOException {
    server.stop(true);
  }

  private final class ShellCommand extends AbstractCommandSupport {
    ShellCommand(String text) {
      super(text, null);
    }

    @Override
    public void run() {
      boolean onTerminal = getEnvironment().getEnv().containsKey("TERM");
      try (Console program =
          onTerminal ? shell.onTerminal(getCommand()) : shell.onPipes(getCommand())) {
        StandInShell.relay(program, getInputStream(), getOutputStream());
        onExit(program.exitStatus());
      } catch (IOException clientHasGone) {
        onExit(1);
      }
    }
  }
}
