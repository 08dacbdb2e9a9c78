package org.jruntest.board.connection;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.board.Board;
import org.jruntest.framework.Global;
import org.jruntest.framework.Proc;
import org.jruntest.regex.Regex;
import org.jruntest.regex.RegexException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Value;
import org.jruntest.transport.Endpoint;
import org.jruntest.transport.LocalFile;
import org.jruntest.transport.Programs;
import org.jruntest.transport.TimeLimit;
import org.jruntest.transport.serial.SerialLine;
import org.jruntest.transport.shell.Login;
import org.jspecify.annotations.Nullable;

/**
 * Reads a board's fields, and the interpreter's surroundings, in the forms that transports take.
 */
final class Fields {
  private static final int CONNECT_SECONDS = 30;
  private static final int TRANSFER_SECONDS = 300;
  private static final int COMMAND_SECONDS = 300;

  /** The usual ends of a monitor's prompt and a shell's. */
  private static final String ANY_PROMPT = "> |[#$%] $";

  private final Board board;
  private final Interp interp;

  Fields(Board board) {
    this.board = board;
    this.interp = board.interp();
  }

  /** Transports write text as UTF-8. This gives them the bytes that a local program would get. */
  String outgoing(String text) {
    return new String(SystemEncoding.of(interp).encode(text), StandardCharsets.UTF_8);
  }

  /** The first of the fields that the board has, or null. */
  @Nullable String find(String... names) {
    for (String name : names) {
      if (board.has(name)) {
        return outgoing(board.get(name));
      }
    }
    return null;
  }

  /** As {@link #find}, with an empty text for none. */
  String text(String... names) {
    return Objects.requireNonNullElse(find(names), "");
  }

  /** As {@link #text}, split like a command. */
  List<String> words(String... names) {
    return new ArrayList<>(Value.of(text(names)).asList().toStrings());
  }

  /** The named program with its arguments, or else the usual one. */
  List<String> program(String usual, String... names) {
    List<String> words = words(names);
    return words.isEmpty() ? new ArrayList<>(List.of(usual)) : words;
  }

  int number(String name, int fallback) throws IOException {
    Value value = board.find(name);
    if (value != null && !value.isLong()) {
      throw new IOException("the field " + name + " is \"" + value + "\", not a number");
    }
    return board.getInt(name, fallback);
  }

  /** Without a {@code hostname}, the board's name serves, less any variant. */
  String host() {
    int variant = board.name().indexOf('/');
    return board.get("hostname", variant < 0 ? board.name() : board.name().substring(0, variant));
  }

  /**
   * Where a protocol's server is: {@code PROTOCOL_port} says, or else the general fields do if this
   * is the board's main connection.
   */
  Endpoint endpoint(String protocol, int usualPort) throws IOException {
    boolean isMain = board.get("connect").equals(protocol);
    String own = protocol + "_port";
    return new Endpoint(host(), usualPort).with(isMain ? text(own, "netport", "port") : text(own));
  }

  SerialLine serialLine() throws IOException {
    String name = text("tipname", "serial");
    Path database =
        directory().resolve(Objects.requireNonNullElse(variable("REMOTE"), "/etc/remote"));
    SerialLine line = SerialLine.named(name.isEmpty() ? host() : name, number("baud", 0), database);
    return new SerialLine(directory().resolve(line.device()).toString(), line.baud());
  }

  /** The board's {@code shell_prompt}, or null. */
  @Nullable Regex prompt() throws IOException {
    try {
      // Consoles are read with one character for each byte.
      byte[] pattern = text("shell_prompt").getBytes(StandardCharsets.UTF_8);
      return board.has("shell_prompt")
          ? Regex.compile(new String(pattern, StandardCharsets.ISO_8859_1))
          : null;
    } catch (RegexException e) {
      throw new IOException(
          "the field shell_prompt is no regular expression: " + e.getMessage(), e);
    }
  }

  Login login() throws IOException {
    Regex prompt = prompt();
    return new Login(
        text("telnet_username", "username"),
        find("telnet_password", "password"),
        prompt == null ? Regex.compile(ANY_PROMPT) : prompt);
  }

  TimeLimit connectLimit() throws IOException {
    return limit(number("connect_timeout", CONNECT_SECONDS));
  }

  TimeLimit transferLimit() throws IOException {
    return limit(number("transfer_timeout", TRANSFER_SECONDS));
  }

  /** {@code remote_exec} passes its limit in the global {@code timeout}. */
  TimeLimit commandLimit() {
    Value timeout = interp.globals().find(Global.TIMEOUT);
    return limit(timeout == null ? COMMAND_SECONDS : timeout.asInt());
  }

  TimeLimit limit(int seconds) {
    return new TimeLimit(seconds, interp::pollInterrupts);
  }

  LocalFile file(String name) {
    return new LocalFile(outgoing(name), FileAccess.of(interp).resolve(name));
  }

  /** As {@link #file}, for one that is to be written. */
  LocalFile outputFile(String name) {
    return new LocalFile(outgoing(name), FileAccess.of(interp).resolve(name, Access.WRITE));
  }

  Path directory() {
    return Path.of(outgoing(FileAccess.of(interp).directory()));
  }

  @Nullable String variable(String name) {
    return Environment.of(interp).get(name);
  }

  Programs programs() {
    return new Programs(Environment.of(interp).entries(), FileAccess.of(interp).nativeDirectory());
  }

  boolean isInstalled(String program) {
    return !interp.call(Proc.WHICH, program).is("0");
  }
}
