package org.jruntest.transport.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.Transfers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mockftpserver.core.command.StaticReplyCommandHandler;
import org.mockftpserver.fake.FakeFtpServer;
import org.mockftpserver.fake.UserAccount;
import org.mockftpserver.fake.filesystem.DirectoryEntry;
import org.mockftpserver.fake.filesystem.FileEntry;
import org.mockftpserver.fake.filesystem.UnixFakeFileSystem;

class FtpConsoleTest {
  private final FakeFtpServer server = new LoopbackFtpServer();

  @TempDir Path folder;

  @BeforeEach
  void start() {
    UnixFakeFileSystem files = new UnixFakeFileSystem();
    files.add(new DirectoryEntry("/incoming"));
    server.setFileSystem(files);
    server.addUserAccount(new UserAccount("tester", "secret", "/"));
    server.setServerControlPort(0);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop();
  }

  private FtpConsole open(String password, String directory) throws IOException {
    FtpConsole.Account account = new FtpConsole.Account("tester", password, directory, false);
    return FtpConsole.open(
        new Endpoint("127.0.0.1", server.getServerControlPort()), account, Transfers.limit());
  }

  @Test
  void copiesBytesUnchangedInItsDirectory() throws IOException {
    byte[] contents = {'\r', '\n', 0, '\n', -1};
    Path file = Files.write(folder.resolve("file"), contents);
    try (FtpConsole ftp = open("secret", "incoming")) {
      ftp.put(Transfers.local(file), "a copy", Transfers.limit());
      ftp.get("/incoming/a copy", Transfers.local(folder), Transfers.limit());

      assertThat(folder.resolve("a copy")).hasBinaryContent(contents);
      assertThatThrownBy(() -> ftp.put(Transfers.local(file), "a\r\nQUIT", Transfers.limit()))
          .hasMessageContaining("line end");
    }
  }

  @Test
  void explainsRefusals() {
    assertThatThrownBy(() -> open("guess", "")).hasMessageEndingWith("wrong name or password");
    assertThatThrownBy(() -> open("secret", "absent")).hasMessageContaining("absent: 550");
  }

  /** The library would listen on every interface. */
  private static final class LoopbackFtpServer extends FakeFtpServer {
    LoopbackFtpServer() {
      serverSocketFactory = port -> new ServerSocket(port, 0, InetAddress.getLoopbackAddress());
    }
  }

  @ParameterizedTest
  @CsvSource({"SIZE, 213, 9, only 4 of the 9 bytes", "RETR, 425, no data connection, 425"})
  void aCopyThatBreaksOffIsNeitherACopyNorAMissingFile(
      String command, int code, String reply, String message) throws IOException {
    server.getFileSystem().add(new FileEntry("/file", "half"));
    server.setCommandHandler(command, new StaticReplyCommandHandler(code, reply));
    try (FtpConsole ftp = open("secret", "")) {
      assertThatThrownBy(() -> ftp.get("/file", Transfers.local(folder), Transfers.limit()))
          .isNotInstanceOf(FileNotFoundException.class)
          .hasMessageContaining(message);
      assertThat(folder).isEmptyDirectory();
    }
  }
}
