package org.jruntest.board.connection;

import java.io.FileNotFoundException;
import java.io.IOException;
import org.jruntest.board.Board;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.Loss;
import org.jruntest.board.Messages;
import org.jruntest.board.Recovery;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.Console;
import org.jruntest.transport.FileCopier;
import org.jruntest.transport.LocalFile;

/** A board as one kind of connection sees it. Turns what transports throw into Tcl's results. */
abstract class ConnectedBoard {
  final Board board;
  final Interp interp;
  final Fields fields;
  final Connections connections;

  ConnectedBoard(Board board) {
    this.board = board;
    this.interp = board.interp();
    this.fields = new Fields(board);
    this.connections = Connections.of(interp);
  }

  /** Something that is done to a console before scripts get it. */
  @FunctionalInterface
  interface Preparation {
    void apply(Console console) throws IOException;
  }

  /** Fails unless the board answers. */
  abstract void probe() throws IOException;

  final void demandProofIfWanted() throws IOException {
    Recovery recovery = Recovery.of(interp);
    if (recovery.wantsProofOf(board)) {
      probe();
      recovery.noteLifeOf(board);
    }
  }

  /** Has the board looked after, unless the fault lies with a file. */
  final void suspect(IOException fault) {
    if (!(fault instanceof FileNotFoundException)) {
      Recovery.of(interp).report(new Loss(board, String.valueOf(fault.getMessage()), this::probe));
    }
  }

  /** Tries three times. Returns the spawn id, which is now the board's connection, or -1. */
  final Value connect(String kind, Connections.Opener<Console> opener, Preparation preparation) {
    return ConnectionAttempts.open(
        board, kind, () -> connections.adopt(prepared(opener.open(), preparation)));
  }

  private static Console prepared(Console console, Preparation preparation) throws IOException {
    boolean ready = false;
    try {
      preparation.apply(console);
      ready = true;
      return console;
    } finally {
      if (!ready) {
        console.close();
      }
    }
  }

  /** Logs in and waits for the prompt, unless the board says not to. */
  final void awaitShell(Console console) throws IOException {
    awaitShell(console, false);
  }

  private void awaitShell(Console console, boolean needsWaking) throws IOException {
    boolean waits = !board.has("dont_wait_for_prompt");
    if (board.has("send_initial_cr") || (waits && needsWaking)) {
      console.type("\r");
    }
    if (waits) {
      fields.login().perform(console, fields.connectLimit());
    }
  }

  /**
   * Anything may be at the other end of a bare line, so this waits only if the board describes a
   * shell.
   *
   * @param needsWaking whether the prompt was printed before we came
   */
  final void awaitKnownShell(Console console, boolean needsWaking) throws IOException {
    if (fields.find("shell_prompt", "username", "password") != null) {
      awaitShell(console, needsWaking);
    }
  }

  /** Takes the parameters {@code board file copy}, and returns the copy's name or nothing. */
  final Value download(Args args, Connections.Opener<FileCopier> copier) {
    String copy = args.string(2, FileNames.tail(args.string(1)));
    try {
      demandProofIfWanted();
      copier.open().put(fields.file(args.string(1)), fields.outgoing(copy), fields.transferLimit());
      Verbose.say(interp, 2, "Copied " + args.get(1) + " to " + board.name() + ":" + copy);
      return Value.of(copy);
    } catch (IOException e) {
      suspect(e);
      Messages.error(board, "cannot download " + args.get(1) + ": " + e.getMessage());
      return Value.EMPTY;
    }
  }

  /** As {@link #download}, from the board. */
  final Value upload(Args args, Connections.Opener<FileCopier> copier) {
    String failure = "cannot upload " + args.get(1) + ": ";
    try {
      demandProofIfWanted();
      fetch(copier.open(), fields.outgoing(args.string(1)), fields.outputFile(args.string(2)));
      Verbose.say(interp, 2, "Copied " + board.name() + ":" + args.get(1) + " to " + args.get(2));
      return args.get(2);
    } catch (FileNotFoundException e) {
      // Suites fetch files that a tool may not have written.
      Verbose.log(interp, 1, "board " + board.name() + ": " + failure + e.getMessage());
    } catch (IOException e) {
      suspect(e);
      Messages.error(board, failure + e.getMessage());
    }
    return Value.EMPTY;
  }

  private void fetch(FileCopier copier, String file, LocalFile copy) throws IOException {
    try {
      copier.get(file, copy, fields.transferLimit());
    } catch (FileNotFoundException e) {
      confirmAbsence(file);
      throw e;
    }
  }

  /** Fails if the file that a copier could not find is there after all, or the board cannot say. */
  void confirmAbsence(String file) throws IOException {}
}
