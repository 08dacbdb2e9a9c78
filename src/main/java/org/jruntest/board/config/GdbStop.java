package org.jruntest.board.config;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Why a program under GDB stopped, as GDB's reply to {@code run} or {@code continue} tells it.
 *
 * @param status the exit status, for {@link Reason#ENDED}
 * @param output what the program wrote
 */
record GdbStop(Reason reason, int status, String output) {
  enum Reason {
    /** It exited, aborted or got a signal. */
    ENDED,
    /** It called {@code exit}, with a status that GDB has no debugging information to show. */
    EXITING,
    /** GDB lost the board, or could not start the program. */
    LOST
  }

  private static final Pattern START =
      Pattern.compile("(?m)^(Continuing|Starting program:)[^\n]*\n");
  private static final Pattern STOP =
      Pattern.compile(
          "(?m)(\r?\n)?^(?:Thread .* hit )?Breakpoint [0-9.]+, (?<frame>.*)"
              + "|(\r?\n)?^(?:Program|Thread .*) (?:received|terminated with) signal"
              + "|(?:\\[Inferior .*|Program) exited (?:(?<normally>normally)|with code (?<code>[0-7]+))");
  private static final Pattern EXIT_CALL =
      Pattern.compile("exit \\((?:(?:[\\w@]+=)*(-?\\d{1,9})\\b)?");

  static GdbStop in(String reply) {
    Matcher start = START.matcher(reply);
    String text = start.find() ? reply.substring(start.end()) : reply;
    Matcher stop = STOP.matcher(text);
    if (!stop.find()) {
      return new GdbStop(Reason.LOST, -1, text);
    }
    String output = text.substring(0, stop.start());
    if (stop.group("frame") != null) {
      return atBreakpoint(stop.group("frame"), output);
    } else if (stop.group("code") != null) {
      return new GdbStop(Reason.ENDED, Integer.parseInt(stop.group("code"), 8), output);
    }
    return new GdbStop(Reason.ENDED, stop.group("normally") == null ? 1 : 0, output);
  }

  /** The breakpoints are on {@code abort} and on the ways to exit. */
  private static GdbStop atBreakpoint(String frame, String output) {
    Matcher call = EXIT_CALL.matcher(frame);
    if (!call.find()) {
      return new GdbStop(Reason.ENDED, 1, output);
    }
    return call.group(1) == null
        ? new GdbStop(Reason.EXITING, 0, output)
        : new GdbStop(Reason.ENDED, Integer.parseInt(call.group(1)) == 0 ? 0 : 1, output);
  }
}
