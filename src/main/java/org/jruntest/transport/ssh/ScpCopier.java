package org.jruntest.transport.ssh;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.transport.Background;
import org.jruntest.transport.Console;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.Launcher;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.shell.ShellWords;

/** Copies files by talking to the board's {@code scp} program, for servers that have no sftp. */
final class ScpCopier implements FileCopier {
  private static final String GO_ON = "\0";
  private static final String WARNING = "\1";
  private static final String ERROR = "\2";
  private static final Pattern HEADER = Pattern.compile("C([0-7]{4}) ([0-9]{1,18}) .*");

  private final Launcher launcher;
  private final FileCopier withoutScp;

  /**
   * Copies through the launcher.
   *
   * @param withoutScp takes over if the board has no such program
   */
  ScpCopier(Launcher launcher, FileCopier withoutScp) {
    this.launcher = launcher;
    this.withoutScp = withoutScp;
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    try (InputStream contents = file.open();
        Console scp = launcher.launch("scp -p -t " + ShellWords.quoteFile(remote), limit)) {
      String mode = Integer.toOctalString(010000 | file.permissions()).substring(1);
      awaitConsent(scp, limit);
      scp.send("C" + mode + " " + file.size() + " " + file.tail().replace('\n', '_') + "\n");
      awaitConsent(scp, limit);
      Background.within(limit, () -> contents.transferTo(scp.output()));
      scp.send(GO_ON);
      awaitConsent(scp, limit);
    } catch (FileNotFoundException missingOrBusyOrReadOnly) {
      withoutScp.put(file, remote, limit);
    }
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    try (Console scp = launcher.launch("scp -f -p " + ShellWords.quoteFile(remote), limit)) {
      Background.quietly(() -> scp.send(GO_ON));
      String answer = line(scp, limit);
      if (answer.startsWith("T")) {
        // The file's times come with its permissions, and are not wanted.
        scp.send(GO_ON);
        answer = line(scp, limit);
      }
      Matcher header = HEADER.matcher(answer);
      if (answer.startsWith(WARNING) || answer.startsWith(ERROR)) {
        throw new FileNotFoundException(answer.substring(1));
      } else if (!header.matches()) {
        withoutScp.get(remote, file, limit);
        return;
      }
      scp.send(GO_ON);
      file.receive(
          remote,
          sink -> {
            long size = Long.parseLong(header.group(2));
            if (scp.inbox().take(size, sink, limit) < size) {
              throw lost(remote);
            }
            if (!consents(scp, limit)) {
              throw failure(scp, remote, limit);
            }
            return Integer.parseInt(header.group(1), 8);
          });
      // The copy is complete, whatever becomes of this.
      Background.quietly(() -> scp.send(GO_ON));
    }
  }

  private static void awaitConsent(Console scp, TimeLimit limit) throws IOException {
    if (!consents(scp, limit)) {
      throw new FileNotFoundException("scp failed: " + line(scp, limit));
    }
  }

  private static boolean consents(Console scp, TimeLimit limit) throws IOException {
    ByteArrayOutputStream code = new ByteArrayOutputStream();
    scp.inbox().take(1, code, limit);
    return code.toString(StandardCharsets.US_ASCII).equals(GO_ON);
  }

  /** Nothing at all in place of the last answer means that the connection is gone. */
  private static IOException failure(Console scp, String remote, TimeLimit limit)
      throws IOException {
    String complaint = line(scp, limit);
    return complaint.isEmpty()
        ? lost(remote)
        : new FileNotFoundException("scp failed: " + complaint);
  }

  private static IOException lost(String remote) {
    return new EOFException("the connection was lost while " + remote + " was copied");
  }

  private static String line(Console scp, TimeLimit limit) throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    scp.inbox().takeUntil("\n", line, limit);
    return line.toString(StandardCharsets.UTF_8);
  }
}
