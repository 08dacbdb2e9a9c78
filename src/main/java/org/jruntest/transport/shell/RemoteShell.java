package org.jruntest.transport.shell;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.jruntest.transport.Background;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.Console;
import org.jruntest.transport.Launcher;
import org.jruntest.transport.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Runs commands through a {@link Launcher}, and stops those that overrun. */
public final class RemoteShell implements CommandRunner, AutoCloseable {
  /** How long a board may take to show that it is alive, once a command has timed out. */
  static final int GRACE_SECONDS = 5;

  private static final int KILLING_SECONDS = 20;

  private final Launcher launcher;
  private final boolean keepsShell;
  private final String shellProgram;
  private final CommandFrame frame = new CommandFrame();
  private @Nullable Console kept;

  private RemoteShell(Launcher launcher, boolean keepsShell, String shellProgram) {
    this.shellProgram = shellProgram;
    this.launcher = launcher;
    this.keepsShell = keepsShell;
  }

  /** Launches every command anew. */
  public static RemoteShell launchingEach(Launcher launcher) {
    return new RemoteShell(launcher, false, "sh");
  }

  /** As {@link #launchingEach}, for a server that may give a command no process group. */
  public static RemoteShell launchingEachInAGroup(Launcher launcher) {
    return new RemoteShell(launcher, false, ProcessTree.GROUP_LEADING_SHELL);
  }

  /**
   * Has one shell start all commands that read no input. That takes one round trip for each, and
   * spares the board a login shell with its start-up files.
   */
  public static RemoteShell keepingOne(Launcher launcher) {
    return new RemoteShell(launcher, true, ProcessTree.GROUP_LEADING_SHELL);
  }

  @Override
  public int run(String command, @Nullable InputStream input, OutputStream output, TimeLimit limit)
      throws IOException {
    String child = "sh -c " + ShellWords.quote(command);
    return keepsShell && input == null
        ? runInKeptShell(child, output, limit)
        : runAlone(child, input, output, limit);
  }

  private int runAlone(
      String child, @Nullable InputStream input, OutputStream output, TimeLimit limit)
      throws IOException {
    String script = frame.around("exec 2>&1; " + child + (input == null ? " </dev/null" : ""));
    try (Console console = launchShell("-c " + ShellWords.quote(script), limit)) {
      if (input == null) {
        Background.start("send", console::endInput);
      }
      int shell = awaitStart(console, limit);
      if (input != null) {
        // Only now, so that the input is still whole if the command has to be launched again.
        Background.start("send", () -> feed(input, console));
      }
      try {
        int status = frame.awaitEnd(console.inbox(), output, limit);
        console.inbox().takeAll(output, limit);
        return status;
      } catch (TimeLimit.Exceeded e) {
        throw stop(shell, e, limit);
      }
    }
  }

  private int awaitStart(Console shell, TimeLimit limit) throws IOException {
    try {
      return frame.awaitStart(shell.inbox(), limit);
    } catch (TimeLimit.Exceeded e) {
      launcher.abandon();
      throw e;
    }
  }

  private static void feed(InputStream input, Console console) throws IOException {
    input.transferTo(console.output());
    console.output().flush();
    console.endInput();
  }

  private int runInKeptShell(String child, OutputStream output, TimeLimit limit)
      throws IOException {
    // The pipe keeps what a background process writes out of the next command's output.
    String body = "{ " + child + " </dev/null 3>&- 4>&-; echo $? >&3; } 2>&1 | cat >&4";
    String script = frame.around("{ s=$({ " + body + "; } 3>&1); } 4>&1", "$s") + "\n";
    boolean ended = false;
    try {
      int shell = submit(script, limit);
      try {
        int status = frame.awaitEnd(keptShell(limit).inbox(), output, limit);
        ended = true;
        return status;
      } catch (TimeLimit.Exceeded e) {
        throw stop(shell, e, limit);
      }
    } finally {
      if (!ended) {
        close();
      }
    }
  }

  /** A shell that turns out to have gone since the last command is replaced. */
  private int submit(String script, TimeLimit limit) throws IOException {
    boolean mayBeStale = kept != null;
    try {
      Console shell = keptShell(limit);
      shell.type(script, limit);
      return awaitStart(shell, limit);
    } catch (IOException e) {
      if (!mayBeStale || limit.hasPassed()) {
        throw e;
      }
      close();
      return submit(script, limit);
    }
  }

  private Console keptShell(TimeLimit limit) throws IOException {
    if (kept == null) {
      kept = launchShell("-s " + frame.token(), limit);
    }
    return kept;
  }

  private Console launchShell(String arguments, TimeLimit limit) throws IOException {
    // In the login shell's place, ours leads the process group.
    return launcher.launch("exec " + shellProgram + " " + arguments, limit);
  }

  /**
   * Kills the shell and all that it has started. Returns what to report, which depends on whether
   * the board answered.
   */
  private IOException stop(int shell, IOException silence, TimeLimit limit) {
    CommandFrame probe = new CommandFrame();
    String script = probe.around(ProcessTree.killing(frame.token()));
    TimeLimit grace = limit.restart(GRACE_SECONDS);
    try (Console console =
        launcher.launch("exec sh -c " + ShellWords.quote(script) + " " + shell, grace)) {
      probe.awaitStart(console.inbox(), grace);
      probe.awaitEnd(
          console.inbox(), OutputStream.nullOutputStream(), limit.restart(KILLING_SECONDS));
      return new Overrun();
    } catch (IOException boardIsGone) {
      launcher.abandon();
      return silence;
    }
  }

  @Override
  public void close() {
    if (kept != null) {
      kept.close();
      kept = null;
    }
  }
}
