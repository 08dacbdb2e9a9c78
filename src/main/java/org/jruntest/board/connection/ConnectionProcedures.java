package org.jruntest.board.connection;

import org.jruntest.board.Board;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Libraries;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Installs the command with which the connections' files in {@code lib/} define procedures. */
public final class ConnectionProcedures {
  private ConnectionProcedures() {}

  public static void install(Interp interp) {
    Libraries.of(interp).define("connection", "procedures", ConnectionProcedures::define);
  }

  /** Takes names and their parameters. The first parameter is always the board. */
  private static Value define(Interp interp, Args args) {
    TclList table = args.list(0);
    for (int i = 0; i + 1 < table.size(); i += 2) {
      String name = table.get(i).toString();
      interp.defineProcedure(
          name,
          table.get(i + 1).toString(),
          (in, actual) -> perform(name, Board.named(in, actual.string(0)), actual));
    }
    return Value.EMPTY;
  }

  /** A switch rather than method references, so that a run without boards loads none of this. */
  private static Value perform(String name, Board board, Args args) {
    return switch (name) {
      case "ssh_open" -> new SshBoard(board).open();
      case "ssh_close" -> board.interp().call(Proc.STANDARD_CLOSE, board.name());
      case "ssh_spawn" -> new SshBoard(board).spawn(args.string(1));
      case "ssh_exec" -> new SshBoard(board).exec(args);
      case "ssh_download" -> new SshBoard(board).download(args);
      case "ssh_upload" -> new SshBoard(board).upload(args);
      case "rsh_open" -> asCurrent(board, new RshBoard(board).logIn(true));
      case "rlogin_open" -> new RshBoard(board).logIn(false);
      case "rlogin_spawn" -> new ConsoleBoard(board).spawn(args.string(1));
      case "rsh_spawn" -> ShellBoard.byDefault(board).spawn(args.string(1));
      case "rsh_exec" -> ShellBoard.byDefault(board).exec(args);
      case "rsh_download" -> ShellBoard.byDefault(board).download(args);
      case "rsh_upload" -> ShellBoard.byDefault(board).upload(args);
      case "telnet_open" ->
          asCurrent(board, new ConsoleBoard(board).openTelnet(args.string(1, "").equals("raw")));
      case "telnet_binary" -> new ConsoleBoard(board).enterBinaryMode();
      case "netdata_open" -> asCurrent(board, new ConsoleBoard(board).openTcp());
      case "tip_open", "serial_open" -> asCurrent(board, new ConsoleBoard(board).openSerial());
      case "tip_download", "serial_download" ->
          new ConsoleBoard(ownerOfLine(board)).downloadOverLine(args);
      case "ftp_open" -> new FtpBoard(board).open();
      case "ftp_close" -> new FtpBoard(board).close();
      case "ftp_download" -> new FtpBoard(board).download(args);
      case "ftp_upload" -> new FtpBoard(board).upload(args);
      case "kermit_open" -> asCurrent(board, new KermitBoard(board).open());
      case "kermit_command" -> new KermitBoard(board).command(args.from(1).toStrings());
      case "kermit_send" -> board.interp().call(Proc.STANDARD_SEND, board.name(), args.get(1));
      case "kermit_transmit" -> new KermitBoard(board).transmit(args.string(1));
      default -> throw TclException.error("no connection has the procedure \"" + name + "\"");
    };
  }

  /** As in DejaGnu, plain {@code send} and {@code expect} talk to these connections once open. */
  private static Value asCurrent(Board board, Value spawnId) {
    if (!ConnectionAttempts.failed(spawnId)) {
      board.interp().globals().set("spawn_id", spawnId);
    }
    return spawnId;
  }

  /** The manual has scripts pass the target's spawn id in place of the board. */
  private static Board ownerOfLine(Board boardOrSpawnId) {
    Board target = Board.named(boardOrSpawnId.interp(), "target");
    return target.get("fileid").equals(boardOrSpawnId.name()) ? target : boardOrSpawnId;
  }
}
