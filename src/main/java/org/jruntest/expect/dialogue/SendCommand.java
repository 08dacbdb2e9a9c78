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

  /** What is sent. The last flag that names one counts. */
  private enum Style {
    TEXT,
    NULS,
    BREAK
  }

  private final Session session;
  private final WordReader words;
  private @Nullable Value targets;
  private @Nullable Pace pace;
  private int nulls;
  private boolean raw;
  private Style style = Style.TEXT;

  public SendCommand(Session session, Args args) {
    this.session = session;
    this.words = new WordReader(args);
  }

  /** {@code send_log}, which takes no flags. */
  public static Value toLog(Session session, Args args) {
    WordReader words = new WordReader(args);
    if (words.atFlag()) {
      words.flagOr(USAGE, "--");
    }
    if (words.rest().size() != 1) {
      throw TclException.error(USAGE);
    }
    session.transcript.toLog(words.next().toString());
    return Value.EMPTY;
  }

  /** Sends to the current spawn id, or to those of {@code -i}. */
  public Value toProcess() {
    String message = parse();
    if (asksForNothing()) {
      return Value.EMPTY;
    }
    // Only send_user and its kin put a CR before each LF.
    raw = true;
    List<String> ids =
        targets == null
            ? List.of(session.current().id())
            : session.openList(targets).ids(session.interp);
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
      throw TclException.error(
          "send_tty: cannot send to controlling terminal in an environment when there is no controlling terminal to send to!");
    }
    session.transcript.toLog(message);
    send(id, message);
    return Value.EMPTY;
  }

  /** Reads the flags, and returns the text to send. */
  private String parse() {
    boolean quoted = false;
    while (!quoted && !asksForNothing() && words.atFlag()) {
      switch (words.flag(FLAGS)) {
        case "-i" -> targets = words.next(USAGE);
        case "-h" -> choose(Style.TEXT, Pace.human(session.variable("send_human")));
        case "-s" -> choose(Style.TEXT, Pace.slow(session.variable("send_slow")));
        case "-raw" -> raw = true;
        case "-break" -> choose(Style.BREAK, null);
        case "--" -> quoted = true;
        default -> {
          choose(Style.NULS, null);
          nulls = nullCount();
        }
      }
    }
    if (style != Style.TEXT) {
      return style == Style.NULS ? "\0".repeat(nulls) : "";
    }
    String text = words.next(USAGE).toString();
    words.requireEnd(USAGE);
    return text;
  }

  private void choose(Style chosen, @Nullable Pace itsPace) {
    style = chosen;
    pace = itsPace;
  }

  /** A request for no NULs ends the command, whatever else it says. */
  private boolean asksForNothing() {
    return style == Style.NULS && nulls == 0;
  }

  private int nullCount() {
    int count = words.hasNext() ? Math.max(0, words.next().asInt()) : 1;
    Value.checkLength(count);
    return count;
  }

  private void send(String id, String message) {
    if (id.equals(SpawnList.ANY)) {
      throw TclException.error("send: spawn id  not open");
    } else if (style == Style.BREAK) {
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

    session.write(id, raw ? piece : session.transcript.cook(piece), "send");
  }
}
