package org.jruntest.expect.debug;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jruntest.expect.log.Transcript;
import org.jruntest.posix.Deadline;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads whole commands from standard input, and shows their results. */
public final class Prompt {
  private final Interp interp;
  private final Transcript transcript;
  private int count;

  Prompt(Interp interp, Transcript transcript) {
    this.interp = interp;
    this.transcript = transcript;
  }

  /** How many commands have been read. */
  int count() {
    return count;
  }

  /** Prompts until a command is complete; null at the end of the input. */
  @Nullable String read(Runnable firstPrompt, Runnable laterPrompt) {
    Channel input = ChannelTable.of(interp).standard(StandardStream.STDIN);
    firstPrompt.run();
    String command = input == null ? null : readCommand(interp, input, laterPrompt);
    count++;
    return command;
  }

  /** Reads lines until they make a command, handling events meanwhile; null at the end. */
  public static @Nullable String readCommand(Interp interp, Channel input, Runnable askForMore) {
    StringBuilder command = new StringBuilder();
    for (String line = readLine(interp, input); line != null; line = readLine(interp, input)) {
      if (Parser.isComplete(command.append(line).append('\n').toString())) {
        break;
      }
      askForMore.run();
    }
    return command.length() == 0 ? null : command.toString();
  }

  private static @Nullable String readLine(Interp interp, Channel input) {
    String line = null;
    while (line == null && input.isOpen()) {
      if (input.input().buffered() == 0 || input.input().isBlocked()) {
        awaitInput(interp, input);
      }
      try {
        line = input.isOpen() ? input.input().readLine() : null;
      } catch (PosixException e) {
        throw PosixErrors.of("error reading", input.name(), e);
      }
      if (input.input().isAtEnd()) {
        break;
      }
    }
    return line;
  }

  private static void awaitInput(Interp interp, Channel input) {
    AtomicBoolean ready = new AtomicBoolean();
    Registration watch = input.watch(Direction.READ, () -> ready.set(true));
    try {
      while (!ready.get() && input.isOpen()) {
        EventLoop.of(interp).doOneEvent(Deadline.NEVER);
      }
    } finally {
      watch.cancel();
    }
  }

  /** Shows the result or the error of the evaluation; any other completion goes on upwards. */
  void report(Supplier<Value> evaluation) {
    try {
      Value result = evaluation.get();
      if (!result.isEmpty()) {
        transcript.toUser(result + "\n");
      }
    } catch (TclException e) {
      if (!e.isError()) {
        throw e;
      }
      interp.recordError(e);
      transcript.toError(e.errorInfo() + "\n");
    }
  }
}
