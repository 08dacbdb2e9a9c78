package org.jruntest.expect.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jruntest.expect.Session;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Launch;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.posix.Termios;
import org.jruntest.posix.WindowSize;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.Processes;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The {@code stty} command. Only what {@link TerminalModes} lacks goes to the system's program. */
public final class SttyCommand {
  private static final Set<String> RAW_AND_ECHO =
      Set.of("raw", "-raw", "cooked", "-cooked", "echo", "-echo");

  private SttyCommand() {}

  public static Value run(Session session, Args args) {
    List<String> words = args.from(0).toStrings();
    int redirection = words.indexOf("<");
    try {
      if (redirection < 0) {
        return onUserTerminal(session, words);
      } else if (redirection + 1 == words.size()) {
        throw TclException.error("usage: < ttyname");
      }
      String path = words.remove(redirection + 1);
      words.remove(redirection);
      try (Descriptor terminal = open(session.interp, path)) {
        return queryOrChange(session, terminal, words);
      }
    } catch (PosixException e) {
      throw PosixErrors.of("stty", e);
    }
  }

  private static Descriptor open(Interp interp, String path) {
    try {
      return FileAccess.of(interp).open(path, OpenFlags.READ_WRITE | OpenFlags.NON_BLOCKING, 0);
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't open", path, e);
    }
  }

  /** A change gives the earlier raw and echo modes, in words that restore them. */
  private static Value onUserTerminal(Session session, List<String> words) {
    if (!session.terminal.exists()) {
      return withoutTerminal(words);
    }
    Descriptor terminal = session.terminal.get();
    Termios before = Termios.of(terminal);
    session.traps.armDefaults();
    Value answer = queryOrChange(session, terminal, words);
    session.terminal.noteChange();
    return answer.isEmpty()
        ? Value.list(
            TerminalModes.isRaw(before) ? "raw" : "-raw",
            TerminalModes.echoes(before) ? "echo" : "-echo")
        : answer;
  }

  /** Only a change of the raw and echo modes fails for want of a terminal. */
  private static Value withoutTerminal(List<String> words) {
    String complaint = "stty: there is no controlling terminal";
    if (!words.isEmpty() && RAW_AND_ECHO.containsAll(words)) {
      throw TclException.error(complaint);
    }
    return asksSize(words) ? Value.of(0) : Value.of(complaint);
  }

  private static boolean asksSize(List<String> words) {
    return !words.isEmpty() && List.of("rows", "columns").contains(words.get(words.size() - 1));
  }

  private static Value queryOrChange(Session session, Descriptor terminal, List<String> words) {
    if (words.size() > 1 && asksSize(words)) {
      change(session, terminal, words.subList(0, words.size() - 1));
      return queryOrChange(session, terminal, words.subList(words.size() - 1, words.size()));
    }
    WindowSize size = WindowSize.of(terminal);
    return switch (String.join(" ", words)) {
      case "rows" -> Value.of(size.rows());
      case "columns" -> Value.of(size.columns());
      case "size" -> Value.list(size.rows(), size.columns());
      default -> Value.of(change(session, terminal, words));
    };
  }

  /** Applies settings, and returns what {@code stty} prints for them, even if it is a complaint. */
  public static String change(Session session, Descriptor terminal, List<String> words) {
    return !words.isEmpty() && TerminalModes.apply(terminal, words)
        ? ""
        : runProgram(session, terminal, words);
  }

  private static String runProgram(Session session, Descriptor terminal, List<String> words) {
    List<String> command = new ArrayList<>(words);
    command.add(0, "stty");
    Descriptor.Pair pipe = Descriptor.pipe();
    try (Descriptor reader = pipe.reader()) {
      ChildProcess child;
      try (Descriptor writer = pipe.writer()) {
        Launch launch = Processes.describe(session.interp, command).redirect(0, terminal);
        child =
            Processes.start(session.interp, launch.redirect(1, writer).redirect(2, writer), "stty");
      }
      String output =
          SystemEncoding.of(session.interp)
              .decode(FileAccess.readRest(reader, session.interp::pollInterrupts))
              .strip();
      child.waitFor();
      return output;
    }
  }
}
