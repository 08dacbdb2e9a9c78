package org.jruntest.tcl.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Buffering;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelInput;
import org.jruntest.tcl.io.channel.ChannelOutput;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.Translation;
import org.jruntest.tcl.io.encoding.Encoding;
import org.jruntest.tcl.io.encoding.Encodings;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code fconfigure}: the options of one channel. */
final class ChannelOptions {
  private static final List<String> COMMON =
      List.of("-blocking", "-buffering", "-buffersize", "-encoding", "-eofchar", "-translation");

  private final Channel channel;

  private ChannelOptions(Channel channel) {
    this.channel = channel;
  }

  static Value configure(Interp interp, Args args) {
    if (args.size() > 2 && args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    ChannelOptions options = new ChannelOptions(ChannelTable.of(interp).get(args.string(0)));
    if (args.size() <= 2) {
      return args.has(1) ? options.get(args.string(1)) : options.all();
    }
    for (int i = 1; i < args.size(); i += 2) {
      options.set(args.string(i), args.get(i + 1));
    }
    return Value.EMPTY;
  }

  private Value all() {
    TclList.Builder all = new TclList.Builder();
    for (String name : COMMON) {
      Value value = get(name);
      boolean isSingleEofChar = name.equals("-eofchar") && value.asList().size() == 1;
      all.add(Value.of(name)).add(isSingleEofChar ? value.asList().get(0) : value);
    }
    return all.addAll(channel.device().options().toList()).build().toValue();
  }

  private Value get(String name) {
    ChannelInput input = channel.input();
    ChannelOutput output = channel.output();
    return switch (spelledOut(name)) {
      case "-blocking" -> Value.of(channel.isBlocking());
      case "-buffering" -> Value.of(word(output.buffering()));
      case "-buffersize" -> Value.of(channel.bufferSize());
      case "-encoding" -> Value.of(channel.encoding().name());
      case "-eofchar" -> bySide(text(input.eofChar()), text(output.eofChar()));
      case "-translation" -> bySide(word(input.translation()), word(output.translation()));
      default -> {
        Value value = channel.device().option(name);
        if (value == null) {
          throw unknown(name);
        }
        yield value;
      }
    };
  }

  private Value bySide(String input, String output) {
    if (!channel.can(Direction.WRITE)) {
      return Value.list(input);
    }
    return channel.can(Direction.READ) ? Value.list(input, output) : Value.list(output);
  }

  private void set(String name, Value value) {
    switch (spelledOut(name)) {
      case "-blocking" -> setBlocking(value.asBoolean());
      case "-buffering" -> channel.output().setBuffering(buffering(value.toString()));
      case "-buffersize" -> channel.setBufferSize(value.asInt());
      case "-encoding" -> setEncoding(value.toString());
      case "-eofchar" -> setEofChars(value.asList().toStrings());
      case "-translation" -> setTranslations(value.asList().toStrings());
      default -> {
        if (!channel.device().setOption(name, value)) {
          throw unknown(name);
        }
      }
    }
  }

  private void setEncoding(String name) {
    channel.setEncoding(
        name.isEmpty() || name.equals("binary") ? Encoding.BINARY : Encodings.named(name));
    channel.input().unblock();
  }

  private void setBlocking(boolean blocking) {
    try {
      channel.setBlocking(blocking);
    } catch (PosixException e) {
      throw PosixErrors.of("error setting blocking mode", e);
    }
  }

  private static Buffering buffering(String text) {
    for (Buffering buffering : Buffering.values()) {
      if (!text.isEmpty() && word(buffering).startsWith(text)) {
        return buffering;
      }
    }
    throw badValue("-buffering", "must be one of full, line, or none");
  }

  private void setEofChars(List<String> words) {
    if (words.size() > 2) {
      throw badValue("-eofchar", "should be a list of zero, one, or two elements");
    }
    char forInput = words.isEmpty() ? '\0' : eofChar(words.get(0));
    char forOutput = words.size() == 2 ? eofChar(words.get(1)) : forInput;
    channel.input().setEofChar(forInput);
    channel.output().setEofChar(channel.can(Direction.WRITE) ? forOutput : '\0');
  }

  private static char eofChar(String word) {
    if (word.isEmpty()) {
      return '\0';
    } else if (word.charAt(0) == 0 || word.charAt(0) > Byte.MAX_VALUE) {
      throw badValue("-eofchar", "must be non-NUL ASCII character");
    }
    return word.charAt(0);
  }

  private void setTranslations(List<String> words) {
    if (words.isEmpty() || words.size() > 2) {
      throw badValue("-translation", "must be a one or two element list");
    }
    String forInput = words.get(0);
    String forOutput = words.get(words.size() - 1);
    if (channel.can(Direction.READ) && !forInput.isEmpty()) {
      channel.input().setTranslation(translation(forInput, Translation.AUTO));
      if (forInput.equals("binary")) {
        channel.setEncoding(Encoding.BINARY);
        channel.input().setEofChar('\0');
      }
    }
    if (channel.can(Direction.WRITE) && !forOutput.isEmpty()) {
      channel.output().setTranslation(translation(forOutput, channel.device().nativeTranslation()));
      if (forOutput.equals("binary")) {
        channel.setEncoding(Encoding.BINARY);
        channel.output().setEofChar('\0');
      }
    }
  }

  private static Translation translation(String word, Translation auto) {
    return switch (word) {
      case "auto" -> auto;
      case "binary", "lf", "platform" -> Translation.LF;
      case "cr" -> Translation.CR;
      case "crlf" -> Translation.CRLF;
      default ->
          throw badValue("-translation", "must be one of auto, binary, cr, lf, crlf, or platform");
    };
  }

  private static String spelledOut(String name) {
    String found = Options.find(name, COMMON);
    return found == null ? name : found;
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static String text(char eofChar) {
    return eofChar == 0 ? "" : String.valueOf(eofChar);
  }

  private static TclException badValue(String option, String rule) {
    return TclException.error("bad value for " + option + ": " + rule);
  }

  private TclException unknown(String name) {
    List<String> known = new ArrayList<>(COMMON);
    TclDict own = channel.device().options();
    for (int i = 0; i < own.size(); i++) {
      known.add(own.keyAt(i).toString());
    }
    return TclException.error(
        "bad option \"" + name + "\": should be one of " + Options.describe(known));
  }
}
