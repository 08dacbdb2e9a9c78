package org.jruntest.board.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jruntest.board.Board;
import org.jruntest.board.CommandResult;
import org.jruntest.board.ConnectionAttempts;
import org.jruntest.board.Messages;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.shell.ShellWords;
import org.jspecify.annotations.Nullable;

/**
 * The GDB that drives a board. It is the host's connection. A step that fails says why in a
 * warning, and returns false.
 */
final class Gdb {
  private static final int COMMAND_SECONDS = 60;
  private static final int LOAD_SECONDS = 1200;
  private static final int EXIT_SECONDS = 5;
  private static final Pattern TERMINAL_CONTROL =
      Pattern.compile("\u001b\\[[?0-9;]*[a-zA-Z]\r?(?!\n)");
  private static final Pattern SECTION =
      Pattern.compile("0x(\\p{XDigit}+) - 0x\\p{XDigit}+ is (\\S+)");
  private static final Pattern BREAKPOINT = Pattern.compile("Breakpoint (\\d+) at");
  private static final String CONNECTED =
      "(?s)\\A(?!.*(?:communication error|connection closed|Connection reset|packet error))"
          + ".*(?:Remote .*debugging|[Cc]onnected to)";

  private final Interp interp;
  private final Board board;
  private final Board host;
  private final Dialogue dialogue;

  Gdb(Interp interp, String destination) {
    this.interp = interp;
    this.board = Board.named(interp, destination);
    this.host = Board.named(interp, "host");
    this.dialogue = Dialogue.endingIn(host, prompt());
  }

  String prompt() {
    return board.get("gdb_prompt", "\\(gdb\\)");
  }

  boolean isRunning() {
    return host.has("fileid");
  }

  boolean start() {
    Value program = interp.globals().find("GDB");
    String command =
        (program == null ? interp.call(Proc.TRANSFORM, "gdb") : program)
            + " "
            + board.get("gdb_opts")
            + " -nw -nx";
    if (ConnectionAttempts.failed(interp.call(Proc.REMOTE_SPAWN, "host", command))) {
      return warn("cannot start " + command);
    }
    Dialogue.Reply greeting = dialogue.awaitPrompt(COMMAND_SECONDS);
    if (!greeting.complete()) {
      return warn("GDB did not start: " + greeting.summary());
    }
    return tell("set height 0")
        && tell("set width 0")
        && tell("set confirm off")
        && tell("set breakpoint pending off");
  }

  /** Closes GDB's terminal, whatever state GDB is in. */
  void stop() {
    interp.call(Proc.REMOTE_CLOSE, "host");
  }

  void quit() {
    if (dialogue.send("quit")) {
      dialogue.awaitPrompt(EXIT_SECONDS);
    }
    stop();
  }

  boolean deleteBreakpoints() {
    return tell("delete breakpoints");
  }

  /** Returns the breakpoint's number; null if the program has no such function. */
  @Nullable String addBreakpoint(String function) {
    Matcher added = BREAKPOINT.matcher(ask("break " + function, COMMAND_SECONDS).text());
    return added.find() ? added.group(1) : null;
  }

  boolean readSymbols(String program) {
    String file =
        Board.isRemote(interp, "host")
            ? interp.call(Proc.REMOTE_DOWNLOAD, "host", program, "a.out").toString()
            : program;
    return expect("file " + ShellWords.quoteFile(file), COMMAND_SECONDS, "Reading symbols")
        && (!board.has("gdb_sect_offset")
            || moveSections(Value.of(board.get("gdb_sect_offset")).asLong()));
  }

  private boolean moveSections(long offset) {
    Matcher section = SECTION.matcher(ask("info files", COMMAND_SECONDS).text());
    boolean moved = true;
    while (moved && section.find()) {
      long address = Long.parseUnsignedLong(section.group(1), 16) + offset;
      moved = tell("section " + section.group(2) + " 0x" + Long.toHexString(address));
    }
    return moved;
  }

  boolean connect() {
    if (board.has("baud")
        && ask("set serial baud " + board.get("baud"), COMMAND_SECONDS).shows("\\S")) {
      tell("set remotebaud " + board.get("baud"));
    }
    String place = board.get("gdb_serial", board.get("netport", board.get("serial")));
    if (!expect("target " + protocol() + " " + place, COMMAND_SECONDS, CONNECTED)) {
      return false;
    }
    boolean prepared = !board.has("gdb_init_command") || tell(board.get("gdb_init_command"));
    for (Value command : Value.of(board.get("gdb_init_commands")).asList()) {
      prepared = prepared && tell(command.toString());
    }
    return prepared;
  }

  private String protocol() {
    return board.get("gdb_protocol", "remote");
  }

  boolean disconnect() {
    return tell("target exec");
  }

  /** Writes the program whose symbols were read into the board's memory. */
  boolean load(String program) {
    String where =
        board.has("gdb_load_offset")
            ? " " + ShellWords.quoteFile(program) + " " + board.get("gdb_load_offset")
            : "";
    return expect("load" + where, LOAD_SECONDS, "Transfer rate|Start address");
  }

  /** Lets the loaded program run, without waiting for it. */
  boolean resume() {
    String usual = protocol().endsWith("remote") ? "continue" : "run";
    String fromSymbol =
        board.has("gdb,start_symbol") ? "jump *" + board.get("gdb,start_symbol") : usual;
    return dialogue.send(board.get("gdb_run_command", fromSymbol)) || warn("GDB has gone");
  }

  /**
   * Waits for the running program. If it times out or the board is lost, the status is -1 and GDB
   * is stopped.
   */
  CommandResult awaitProgram(int seconds) {
    Dialogue.Reply reply = plain(dialogue.awaitPrompt(seconds));
    GdbStop stop = GdbStop.in(reply.text());
    if (!reply.complete() || stop.reason() == GdbStop.Reason.LOST) {
      warn(reply.complete() ? "GDB lost the program: " + reply.summary() : "program timed out");
      stop();
      return CommandResult.notRun(stop.output());
    }
    boolean statusIsPrinted = board.has("needs_status_wrapper") || board.has("exit_statuses_bad");
    int status =
        stop.reason() == GdbStop.Reason.EXITING && !statusIsPrinted ? finishExit() : stop.status();
    return new CommandResult(status, stop.output()).withBoardStatus(interp);
  }

  /** Where exiting reports nothing, as on bare hardware, to have got there is success. */
  private int finishExit() {
    Dialogue.Reply reply =
        deleteBreakpoints() ? ask("continue", EXIT_SECONDS) : new Dialogue.Reply("", false);
    if (!reply.complete()) {
      stop();
    }
    GdbStop end = GdbStop.in(reply.text());
    return end.reason() == GdbStop.Reason.ENDED ? end.status() : 0;
  }

  private boolean tell(String command) {
    return expect(command, COMMAND_SECONDS, "");
  }

  private boolean expect(String command, int seconds, String success) {
    Dialogue.Reply reply = ask(command, seconds);
    return reply.shows(success) || warn("GDB's \"" + command + "\" failed: " + reply.summary());
  }

  private Dialogue.Reply ask(String command, int seconds) {
    return plain(dialogue.ask(command, seconds));
  }

  private static Dialogue.Reply plain(Dialogue.Reply reply) {
    return new Dialogue.Reply(
        TERMINAL_CONTROL.matcher(reply.text()).replaceAll(""), reply.complete());
  }

  private boolean warn(String cause) {
    Messages.warning(board, cause);
    return false;
  }
}
