package org.jruntest.tcl.io;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelInput;
import org.jruntest.tcl.io.channel.ChannelOutput;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.system.Lines;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** The commands that read, write, position and close channels. */
final class ChannelCommands {
  private static final String NO_NEWLINE = "-nonewline";
  private static final String OLD_NO_NEWLINE = "nonewline";

  private ChannelCommands() {}

  static Value puts(Interp interp, Args args) {
    boolean flagged = args.size() > 1 && args.get(0).is(NO_NEWLINE);
    boolean oldStyle = !flagged && args.size() == 3;
    if (oldStyle && !args.get(2).is(OLD_NO_NEWLINE)) {
      throw args.wrongCount();
    }
    int first = flagged ? 1 : 0;
    boolean named = args.has(first + 1);
    String name = named ? args.string(first) : "stdout";
    String text = args.string(named ? first + 1 : first);
    ChannelOutput output = ChannelTable.of(interp).get(name, Direction.WRITE).output();
    try {
      if (flagged || oldStyle) {
        output.write(text);
      } else {
        output.writeLine(text);
      }
    } catch (PosixException e) {
      throw PosixErrors.of("error writing", name, e);
    }
    return Value.EMPTY;
  }

  static Value gets(Interp interp, Args args) {
    String line;
    try {
      line = channel(interp, args, Direction.READ).input().readLine();
    } catch (PosixException e) {
      throw PosixErrors.of("error reading", args.string(0), e);
    }
    Value text = line == null ? Value.EMPTY : Value.of(line);
    if (!args.has(1)) {
      return text;
    }
    interp.frame().set(args.get(1), text);
    return Value.of(line == null ? -1 : line.length());
  }

  static Value read(Interp interp, Args args) {
    boolean flagged = args.has(0) && args.get(0).is(NO_NEWLINE);
    int first = flagged ? 1 : 0;
    if (!args.has(first) || args.size() > 2) {
      throw eitherUsage(args, "channelId ?numChars?", "?-nonewline? channelId");
    }
    ChannelInput input = ChannelTable.of(interp).get(args.string(first), Direction.READ).input();
    boolean oldStyle = args.has(first + 1) && args.last().is(OLD_NO_NEWLINE);
    try {
      String text =
          args.has(first + 1) && !oldStyle ? input.read(count(args.last())) : input.readAll();
      return Value.of(flagged || oldStyle ? Lines.withoutLastNewline(text) : text);
    } catch (PosixException e) {
      throw PosixErrors.of("error reading", args.string(first), e);
    }
  }

  private static int count(Value word) {
    if (!word.isLong() || word.asLong() < 0 || word.asLong() > Integer.MAX_VALUE) {
      throw TclException.error(
          "expected non-negative integer but got \"" + word + "\"", "TCL", "VALUE", "NUMBER");
    }
    return word.asInt();
  }

  /** The "wrong # args" error of a command that has two forms. */
  static TclException eitherUsage(Args args, String one, String other) {
    String second = args.wrongCount(other).getMessage();
    return TclException.error(
        args.wrongCount(one).getMessage() + " or " + second.substring(second.indexOf('"')),
        "TCL",
        "WRONGARGS");
  }

  static Value flush(Interp interp, Args args) {
    try {
      channel(interp, args, Direction.WRITE).output().flush();
    } catch (PosixException e) {
      throw PosixErrors.of("error flushing", args.string(0), e);
    }
    return Value.EMPTY;
  }

  static Value eof(Interp interp, Args args) {
    return Value.of(channel(interp, args).input().isAtEnd());
  }

  static Value blocked(Interp interp, Args args) {
    return Value.of(channel(interp, args, Direction.READ).input().isBlocked());
  }

  static Value seek(Interp interp, Args args) {
    Channel channel = channel(interp, args);
    long offset = args.get(1).asLong();
    String origin =
        args.has(2) ? Options.match(args.get(2), "origin", "start", "current", "end") : "start";
    try {
      channel.seek(offset, Descriptor.Origin.valueOf(origin.toUpperCase(Locale.ROOT)));
    } catch (PosixException e) {
      throw PosixErrors.of("error during seek on", args.string(0), e);
    }
    return Value.EMPTY;
  }

  static Value tell(Interp interp, Args args) {
    return Value.of(channel(interp, args).tell());
  }

  static Value truncate(Interp interp, Args args) {
    Channel channel = channel(interp, args);
    if (args.has(1) && args.get(1).asLong() < 0) {
      throw TclException.error("cannot truncate to negative length of file");
    }
    try {
      channel.truncate(args.has(1) ? args.get(1).asLong() : channel.tell());
    } catch (PosixException e) {
      throw PosixErrors.of("error during truncate on", args.string(0), e);
    }
    return Value.EMPTY;
  }

  static Value close(Interp interp, Args args) {
    Channel channel = channel(interp, args);
    Direction side = args.has(1) ? sideToClose(channel, args.get(1)) : null;
    try {
      if (side != null && channel.can(Direction.READ) && channel.can(Direction.WRITE)) {
        channel.close(side);
      } else {
        ChannelTable.of(interp).close(channel);
      }
    } catch (PosixException e) {
      throw PosixErrors.withMessage(e.errno().message(), e.errno());
    }
    return Value.EMPTY;
  }

  private static Direction sideToClose(Channel channel, Value word) {
    String name = Options.match(word, "direction", "read", "write");
    Direction side = name.equals("read") ? Direction.READ : Direction.WRITE;
    if (!channel.can(side)) {
      throw TclException.error(
          "Half-close of " + name + "-side not possible, side not opened or already closed");
    }
    return side;
  }

  static Value pending(Interp interp, Args args) {
    boolean input = Options.match(args.get(0), "mode", "input", "output").equals("input");
    Channel channel = ChannelTable.of(interp).get(args.string(1));
    if (!channel.can(input ? Direction.READ : Direction.WRITE)) {
      return Value.of(-1);
    }
    return Value.of(input ? channel.input().buffered() : channel.output().buffered());
  }

  static Value names(Interp interp, Args args) {
    List<String> names = ChannelTable.of(interp).names();
    names.removeIf(name -> !Glob.matches(args.string(0, "*"), name));
    return Value.from(names);
  }

  static Value pipe(Interp interp) {
    try {
      Descriptor.Pair pipe = Descriptor.pipe();
      ChannelTable table = ChannelTable.of(interp);
      return Value.list(
          table.open(pipe.reader(), Set.of(Direction.READ)).name(),
          table.open(pipe.writer(), Set.of(Direction.WRITE)).name());
    } catch (PosixException e) {
      throw PosixErrors.of("can't create pipe", e);
    }
  }

  private static Channel channel(Interp interp, Args args) {
    return ChannelTable.of(interp).get(args.string(0));
  }

  private static Channel channel(Interp interp, Args args, Direction side) {
    return ChannelTable.of(interp).get(args.string(0), side);
  }
}
