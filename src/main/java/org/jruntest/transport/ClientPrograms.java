package org.jruntest.transport;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jruntest.transport.shell.RemoteShell;
import org.jruntest.transport.shell.ShellFiles;
import org.jruntest.transport.shell.ShellWords;
import org.jruntest.transport.ssh.CatCopier;
import org.jruntest.transport.ssh.SharedSshConnection;
import org.jspecify.annotations.Nullable;

/** Reaches a board through a pair of programs that are called like rsh and rcp. */
public final class ClientPrograms implements Launcher, FileCopier {
  /** What ssh says of a server that hangs up before its greeting. */
  private static final Pattern TURNED_AWAY =
      Pattern.compile("exchange_identification: .*(closed|reset)");

  /** What the programs say of a connection, and not of a file. */
  private static final Pattern LOST =
      Pattern.compile(
          "(?i)lost connection|connection (closed|reset|refused|timed out)|closed by remote|broken pipe|no route to host|could not resolve|host key verification|permission denied \\(");

  private final Programs programs;
  private final List<String> shell;
  private final List<String> copy;
  private final String account;
  private final @Nullable SharedSshConnection shared;
  private final CommandRunner runner;

  /**
   * Describes the programs.
   *
   * @param shell the words that precede a remote command, up to the host
   * @param copy the words that precede the two files; empty to copy through the shell
   * @param account what precedes the colon of a remote file
   * @param shared the connection, if the programs are OpenSSH's
   */
  public ClientPrograms(
      Programs programs,
      List<String> shell,
      List<String> copy,
      String account,
      @Nullable SharedSshConnection shared) {
    this.programs = shared == null ? programs : programs.with(shared.variables());
    this.shared = shared;
    this.runner = shared == null ? RemoteShell.launchingEach(this) : this::runOverSsh;
    this.shell = shell;
    this.copy = copy;
    this.account = account;
  }

  public CommandRunner runner() {
    return runner;
  }

  private int runOverSsh(
      String command, @Nullable InputStream input, OutputStream output, TimeLimit limit)
      throws IOException {
    return insist(
        limit,
        () -> {
          try {
            return RemoteShell.launchingEachInAGroup(this).run(command, input, output, limit);
          } catch (EOFException e) {
            // The program's own words are in the message only if the command has not started.
            String said = String.valueOf(e.getMessage());
            throw TURNED_AWAY.matcher(said).find() ? new Patience.TurnedAway(said) : e;
          }
        });
  }

  private <T> T insist(TimeLimit limit, Patience.Attempt<T> attempt) throws IOException {
    return shared == null ? attempt.make() : shared.patience().insist(limit, attempt);
  }

  @Override
  public void abandon() {
    if (shared != null) {
      shared.drop();
    }
  }

  /** As {@link #shellWords}, for a program that will not be given the board's secrets. */
  public List<String> wordsToSpawn(String command, TimeLimit limit) throws IOException {
    if (shared != null && !shared.variables().isEmpty()) {
      // It will find the connection made.
      runner.run(":", null, OutputStream.nullOutputStream(), limit);
    }
    return shellWords(command);
  }

  /** Starts a login session on a terminal. */
  public Console logIn() throws IOException {
    return programs.onTerminal(shell);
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
    try {
      insist(limit, () -> copyOnce(command, limit));
    } catch (TimeLimit.Exceeded e) {
      abandon();
      throw e;
    }
  }

  private int copyOnce(List<String> command, TimeLimit limit) throws IOException {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int status = programs.run(command, output, limit);
    if (status == 0) {
      return status;
    }
    String said = output.toString(StandardCharsets.UTF_8);
    String message = command.get(0) + " failed: " + Dialogue.oneLine(said);
    if (TURNED_AWAY.matcher(said).find()) {
      throw new Patience.TurnedAway(message);
    }
    throw LOST.matcher(said).find() ? new IOException(message) : new FileNotFoundException(message);
  }

  private static List<String> joined(List<String> words, String... more) {
    List<String> all = new ArrayList<>(words);
    all.addAll(List.of(more));
    return all;
  }
}
