package org.jruntest.tcl.io;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code fcopy}: one copy from a channel to another. */
final class ChannelCopy {
  private final Interp interp;
  private final Channel source;
  private final Channel target;
  private final boolean sourceWasBlocking;
  private final boolean targetWasBlocking;
  private final Runnable stopOnClose = this::stop;
  private long remaining = Long.MAX_VALUE;
  private long copied;
  private @Nullable Registration waiting;

  private ChannelCopy(Interp interp, Channel source, Channel target) {
    this.interp = interp;
    this.source = source;
    this.target = target;
    sourceWasBlocking = source.isBlocking();
    targetWasBlocking = target.isBlocking();
  }

  static Value fcopy(Interp interp, Args args) {
    if (args.size() % 2 != 0) {
      throw args.wrongCount();
    }
    ChannelTable table = ChannelTable.of(interp);
    ChannelCopy copy =
        new ChannelCopy(
            interp,
            table.get(args.string(0), Direction.READ),
            table.get(args.string(1), Direction.WRITE));
    Value callback = null;
    for (int i = 2; i < args.size(); i += 2) {
      if (Options.match(args.get(i), "option", "-size", "-command").equals("-command")) {
        callback = args.get(i + 1);
      } else {
        long size = args.get(i + 1).asLong();
        copy.remaining = size < 0 ? Long.MAX_VALUE : size;
      }
    }
    return callback == null ? copy.runNow() : copy.runInBackground(callback);
  }

  private Value runNow() {
    begin(true);
    try {
      boolean done = remaining == 0;
      while (!done) {
        done = step();
      }
      return Value.of(copied);
    } finally {
      stop();
    }
  }

  private Value runInBackground(Value callback) {
    begin(false);
    waiting = EventLoop.of(interp).after(0, () -> advance(callback));
    return Value.EMPTY;
  }

  /** The copies in progress. Each side of a channel can serve only one. */
  private static final class Running {
    final List<ChannelCopy> copies = new ArrayList<>();
  }

  private List<ChannelCopy> running() {
    return interp.sharedAttachment(Running.class, unused -> new Running()).copies;
  }

  private void begin(boolean blocking) {
    for (ChannelCopy other : running()) {
      if (other.source == source || other.target == target) {
        throw TclException.error(
            "channel \"" + (other.source == source ? source : target).name() + "\" is busy");
      }
    }
    running().add(this);
    source.setBlocking(blocking);
    target.setBlocking(blocking);
    source.onClose(stopOnClose);
    target.onClose(stopOnClose);
  }

  /** Takes a step, and then waits for the channel that holds the copy up. */
  private void advance(Value callback) {
    cancelWait();
    try {
      boolean done = remaining == 0 || step();
      if (target.output().buffered() > 0) {
        waiting = target.watch(Direction.WRITE, () -> advance(callback));
      } else if (!done) {
        waiting = source.watch(Direction.READ, () -> advance(callback));
      } else {
        report(callback, Value.list(copied));
      }
    } catch (TclException e) {
      report(callback, Value.list(copied, e.result()));
    }
  }

  private void report(Value callback, Value arguments) {
    stop();
    BackgroundErrors.of(interp).run(ListFormat.concat(List.of(callback, arguments)), null);
  }

  /** Copies one piece, and tells whether that was the last. */
  private boolean step() {
    Encoding from = source.encoding();
    Encoding to = target.encoding();
    if (from.name().equals(to.name()) && from.asciiWidth() == 1) {
      setEncodings(Encoding.BINARY, Encoding.BINARY);
    } else {
      setEncodings(asText(from), asText(to));
    }
    try {
      String piece = read();
      write(piece);
      copied += piece.length();
      remaining -= Math.min(remaining, piece.length());
    } finally {
      setEncodings(from, to);
    }
    return remaining == 0 || source.input().isAtEnd();
  }

  /** Opposite a channel of text, a binary one holds UTF-8. */
  private static Encoding asText(Encoding encoding) {
    return encoding.equals(Encoding.BINARY) ? Encoding.UTF_8 : encoding;
  }

  private void setEncodings(Encoding from, Encoding to) {
    source.setEncoding(from);
    target.setEncoding(to);
  }

  private String read() {
    try {
      return source.input().readSome((int) Math.min(remaining, source.bufferSize()));
    } catch (PosixException e) {
      throw PosixErrors.of("error reading", source.name(), e);
    }
  }

  private void write(String piece) {
    try {
      target.output().write(piece);
      target.output().flush();
    } catch (PosixException e) {
      throw PosixErrors.of("error writing", target.name(), e);
    }
  }

  private void stop() {
    running().remove(this);
    cancelWait();
    source.removeCloseHook(stopOnClose);
    target.removeCloseHook(stopOnClose);
    source.setBlocking(sourceWasBlocking);
    target.setBlocking(targetWasBlocking);
  }

  private void cancelWait() {
    if (waiting != null) {
      waiting.cancel();
      waiting = null;
    }
  }
}
