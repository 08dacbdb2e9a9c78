package org.jruntest.expect.dialogue;

import java.util.List;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Termios;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One call of {@code send}, {@code send_user}, {@code send_error} or {@code send_tty}. */
public final class SendCommand {
  private static final String USAGE = "usage: send [args] string";
  private static final String[] FLAGS = {"-i", "-h", "-s", "-null", "-0", "-raw", "-break", "--"};

  private final Session session;
  private final WordReader words;
  private @Nullable SpawnList targets;
  private @Nullable Pace pace;
  private @Nullable String text;
  private boolean raw;
  private boolean isBreak;

  public SendCommand(Session session, Args args) {
    this.session = session;
    this.words = new WordReader(args);
  }

  /** {@code send_log}, which takes no flags. */
  public static Value toLog(Session session, Args args) {
    WordReader words = new WordReader(args);
    if ((!words.accept("--") && words.atFlag()) || words.rest().size() != 1) {
      throw TclException.error(USAGE);
    }
    session.transcript.toLog(words.next().toString());
    return Value.EMPTY;
  }

  /** Sends to the current spawn id, or to those of {@code -i}. */
  public Value toProcess() {
    String message = parse();
    List<String> ids = targets == null ? List.of(session.currentId()) : targets.ids(session.interp);
    session.diagnostics.sent(message, ids);
    for (String id : ids) {
      send(id, message);
    }
    return Value.EMPTY;
  }

  /** Sends to one of the user's spawn ids, and to the log. */
  public Value toUser(String id) {
    String message = parse();
    if (id.equals(SpawnTable.TTY) && !session.terminal.exists()) {
      throw TclException.error("send_tty: there is no controlling terminal");
    }
    session.transcript.toLog(message);
    send(id, message);
    return Value.EMPTY;
  }

  private String parse() {
    while (text == null && words.atFlag()) {
      switch (words.flag(FLAGS)) {
        case "-i" -> targets = SpawnList.parse(words.next(USAGE));
        case "-h" -> pace = Pace.human(session.variable("send_human"));
        case "-s" -> pace = Pace.slow(session.variable("send_slow"));
        case "-raw" -> raw = true;
        case "-break" -> isBreak = true;
        case "--" -> text = words.next(USAGE).toString();
        default -> text = "\0".repeat(nullCount());
      }
    }
    if (text == null) {
      text = isBreak ? "" : words.next(USAGE).toString();
    }
    words.requireEnd(USAGE);
    return text;
  }

  private int nullCount() {
    int count = words.hasNext() ? Math.max(0, words.next().asInt()) : 1;
    Value.checkLength(count);
    return count;
  }

  private void send(String id, String message) {
    if (isBreak) {
      sendBreak(session.spawns.getOpen(id, "send").descriptor());
    } else if (pace == null) {
      write(id, message);
    } else {
      for (int start = 0; start < message.length(); start += pace.burst()) {
        if (start > 0) {
          session.sleep(pace.pauseBefore(message, start));
        }
        write(
            id, message.substring(start, start + Math.min(pace.burst(), message.length() - start)));
      }
    }
  }

  private static void sendBreak(Descriptor descriptor) {
    if (descriptor.isTerminal()) {
      Termios.sendBreak(descriptor);
    }
  }

  private void write(String id, String piece) {
    boolean cooks = !raw && (SpawnTable.isUser(id) || id.equals(SpawnTable.ERROR));
    session.write(id, cooks ? session.transcript.cook(piece) : piece, "send");
  }
}
