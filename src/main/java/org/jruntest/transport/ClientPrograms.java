package org.jruntest.transport;

import java.io.ByteArrayOutputStream;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jruntest.transport.shell.RemoteShell;
import org.jruntest.transport.shell.ShellFiles;
import org.jruntest.transport.shell.ShellWords;
import org.jruntest.transport.ssh.CatCopier;

/** Reaches a board through a pair of programs that are called like rsh and rcp. */
public final class ClientPrograms implements Launcher, FileCopier {
  private final Programs programs;
  private final List<String> shell;
  private final List<String> copy;
  private final String account;
  private final RemoteShell runner = RemoteShell.launchingEach(this);

  /**
   * Describes the programs.
   *
   * @param shell the words that precede a remote command, up to the host
   * @param copy the words that precede the two files; empty to copy through the shell
   * @param account what precedes the colon of a remote file
   */
  public ClientPrograms(Programs programs, List<String> shell, List<String> copy, String account) {
    this.programs = programs;
    this.shell = shell;
    this.copy = copy;
    this.account = account;
  }

  public CommandRunner runner() {
    return runner;
  }

  /** The words that run a command on the board, or log in if there are none. */
  public List<String> shellWords(String... command) {
    return joined(shell, command);
  }

  @Override
  public Console launch(String command, TimeLimit limit) throws IOException {
    return programs.onPipes(shellWords(command));
  }

  @Override
  public void put(LocalFile file, String remote, TimeLimit limit) throws IOException {
    if (!suitsCopyProgram(remote)) {
      new CatCopier(runner).put(file, remote, limit);
      return;
    }
    List<String> command = joined(copy, localName(file), account + ":" + remote);
    try {
      runCopy(command, limit);
    } catch (FileNotFoundException perhapsBusyOrReadOnly) {
      file.open().close();
      ShellFiles.require(
          runner, ShellFiles.naming(remote, file) + ShellFiles.CLEARING + ":", null, limit);
      runCopy(command, limit);
    }
  }

  @Override
  public void get(String remote, LocalFile file, TimeLimit limit) throws IOException {
    if (suitsCopyProgram(remote)) {
      runCopy(joined(copy, account + ":" + remote, localName(file)), limit);
    } else {
      new CatCopier(runner).get(remote, file, limit);
    }
  }

  /** Some such programs hand a remote name to a shell and some do not, so no quoting suits all. */
  private boolean suitsCopyProgram(String remote) {
    return !copy.isEmpty() && ShellWords.quoteFile(remote).equals(remote);
  }

  private static String localName(LocalFile file) {
    String name = file.name();
    boolean misleading = name.startsWith("-") || (name.contains(":") && !name.startsWith("/"));
    return misleading ? "./" + name : name;
  }

  private void runCopy(List<String> command, TimeLimit limit) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    if (programs.run(command, output, limit) != 0) {
      String said = Dialogue.oneLine(output.toString(StandardCharsets.UTF_8));
      throw new FileNotFoundException(command.get(0) + " failed: " + said);
    }
  }

  private static List<String> joined(List<String> words, String... more) {
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(more));
    return all;
  }
}
