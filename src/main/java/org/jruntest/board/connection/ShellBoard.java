package org.jruntest.board.connection;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.board.Messages;
import org.jruntest.board.Recovery;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.CommandRunner;
import org.jruntest.transport.FileCopier;
import org.jspecify.annotations.Nullable;

/** A board on which commands run, and to which files are copied, in one particular way. */
abstract class ShellBoard extends ConnectedBoard {
  private static final Set<String> CONSOLES =
      Set.of("telnet", "netdata", "tip", "serial", "kermit");
  private static final int OUTPUT_LIMIT = 64 << 20;

  ShellBoard(Board board) {
    super(board);
  }

  /** The way for a board whose connection has no procedure for the operation. */
  static ShellBoard byDefault(Board board) {
    boolean asksForRsh =
        board.has("rsh_prog") || board.has("rcp_prog") || board.get("file_transfer").equals("rsh");
    if (!asksForRsh && CONSOLES.contains(board.get("connect"))) {
      return new ConsoleBoard(board);
    }
    boolean namesSsh = board.has("ssh_prog") || board.has("scp_prog");
    return !asksForRsh && namesSsh ? new SshBoard(board) : new RshBoard(board);
  }

  /** The connection's name, for messages. */
  abstract String kind();

  abstract CommandRunner runner() throws IOException;

  abstract FileCopier copier() throws IOException;

  /** Starts a command as the board's connection. Returns its spawn id, or -1. */
  abstract Value spawn(String command);

  /** The status that scripts see for a command's exit status. */
  int reported(int status) {
    return status;
  }

  final Value download(Args args) {
    return download(args, this::copier);
  }

  final Value upload(Args args) {
    return upload(args, this::copier);
  }

  /** Takes the parameters {@code board program arguments input output}. */
  final Value exec(Args args) {
    String command = args.get(2).isEmpty() ? args.string(1) : args.get(1) + " " + args.get(2);
    Verbose.say(interp, 2, "Executing on " + board.name() + ": " + command);
    ByteArrayOutputStream collected = new ByteArrayOutputStream();
    try (InputStream input = args.get(3).isEmpty() ? null : fields.file(args.string(3)).open();
        OutputStream output =
            args.get(4).isEmpty()
                ? capped(collected)
                : fields.outputFile(args.string(4)).create()) {
      int status = run(command, input, output);
      return new CommandResult(reported(status), logged(collected)).toValue();
    } catch (CommandRunner.Overrun e) {
      String output = logged(collected);
      Messages.warning(interp, "program timed out");
      return new CommandResult(1, output).toValue();
    } catch (IOException e) {
      logged(collected);
      String cause = kind() + " to " + board.name() + " failed: " + e.getMessage();
      Verbose.log(interp, 1, cause);
      return CommandResult.notRun(cause).toValue();
    }
  }

  private int run(String command, @Nullable InputStream input, OutputStream output)
      throws IOException {
    Recovery recovery = Recovery.of(interp);
    boolean partOfCopy = recovery.isChore() && board.has("transfer_timeout");
    try {
      demandProofIfWanted();
      CommandRunner runner = runner();
      recovery.starting();
      return runner.run(
          fields.outgoing(command),
          input,
          output,
          partOfCopy ? fields.transferLimit() : fields.commandLimit());
    } catch (CommandRunner.Overrun e) {
      throw e;
    } catch (IOException e) {
      suspect(e);
      throw e;
    }
  }

  @Override
  final void probe() throws IOException {
    try {
      runner().run("true", null, OutputStream.nullOutputStream(), fields.connectLimit());
    } catch (CommandRunner.Overrun slowButAlive) {
      // It took part in stopping the command.
    }
  }

  /** Keeps the start of a flood. The command goes on, to its end or its time limit. */
  private static OutputStream capped(ByteArrayOutputStream collected) {
    return new OutputStream() {
      @Override
      public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
      }

      @Override
      public void write(byte[] source, int offset, int length) {
        collected.write(source, offset, Math.min(length, OUTPUT_LIMIT - collected.size()));
      }
    };
  }

  private String logged(ByteArrayOutputStream collected) {
    String output = SystemEncoding.of(interp).decode(collected.toByteArray());
    if (!output.isEmpty()) {
      interp.call(TclCommand.SEND_LOG, "--", output.endsWith("\n") ? output : output + "\n");
    }
    if (collected.size() == OUTPUT_LIMIT) {
      Messages.error(board, "the output was cut off after " + OUTPUT_LIMIT + " bytes");
    }
    return output;
  }
}
