package org.jruntest.expect.log;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.WordReader;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code log_file}, {@code log_user} and {@code exp_internal}. */
public final class LogCommands {
  private static final String LOG_USAGE =
      "usage: log_file [-info] [-noappend] [[-a] file] [-[leave]open [open ...]]";
  private static final String INTERNAL_USAGE = "usage: [-f file] 0|1";

  private final Interp interp;
  private final Transcript transcript;

  /** The words of the last {@code log_file} that opened a log, but for {@code -a}. */
  private List<String> logDescription = List.of();

  public LogCommands(Interp interp, Transcript transcript) {
    this.interp = interp;
    this.transcript = transcript;
  }

  public Value logUser(Args args) {
    boolean before = transcript.showsDialogue();
    if (args.size() == 1 && !args.get(0).is("-info")) {
      transcript.setShowsDialogue(!args.get(0).isEmpty() && args.get(0).asBoolean());
    }
    return Value.of(before);
  }

  public Value logFile(Args args) {
    WordReader words = new WordReader(args);
    boolean everything = false;
    boolean append = true;
    String channelFlag = null;
    String name = null;
    while (words.atFlag()) {
      String flag = words.flag("-a", "-info", "-leaveopen", "-noappend", "-open");
      switch (flag) {
        case "-info" -> {
          return describeLog();
        }
        case "-a" -> everything = true;
        case "-noappend" -> append = false;
        default -> {
          channelFlag = flag;
          name = words.next(LOG_USAGE).toString();
        }
      }
    }
    if (name == null && words.hasNext()) {
      name = words.next().toString();
    }
    words.requireEnd(LOG_USAGE);
    if (name != null) {
      startLog(name, channelFlag, everything, append);
      return Value.EMPTY;
    }
    transcript.setLog(null, false);
    if (everything) {
      throw TclException.error("cannot use -a without a file or channel");
    }
    return Value.EMPTY;
  }

  private Value describeLog() {
    if (transcript.log() == null) {
      return Value.EMPTY;
    }
    List<String> words = new ArrayList<>(logDescription);
    if (transcript.logsEverything()) {
      words.add(0, "-a");
    }
    return Value.from(words);
  }

  private void startLog(
      String name, @Nullable String channelFlag, boolean everything, boolean append) {
    LogFile current = transcript.log();
    if (current != null) {
      if (!current.name().equals(name)) {
        throw TclException.error("cannot start logging without first stopping logging");
      }
      transcript.setLogsEverything(everything);
      return;
    }
    transcript.setLog(
        channelFlag == null
            ? LogFile.open(interp, transcript.outputs(), name, append)
            : onChannel(name, channelFlag.equals("-open")),
        everything);
    List<String> description = new ArrayList<>();

    if (!append) {
      description.add("-noappend");
    }
    if (channelFlag != null) {
      description.add(channelFlag);
    }
    description.add(name);
    logDescription = description;
  }

  private LogFile onChannel(String name, boolean owned) {
    ChannelTable channels = ChannelTable.of(interp);
    Channel channel = channels.get(name);
    if (!channel.can(Direction.WRITE)) {
      throw TclException.error("channel is not writable");
    }
    return new LogFile(
        name, new ChannelStream(channel, owned ? () -> channels.close(channel) : () -> {}));
  }

  public Value expInternal(Args args) {
    WordReader words = new WordReader(args);
    LogFile file = null;
    while (words.atFlag()) {
      if (words.flagOr(INTERNAL_USAGE, "-f", "-info").equals("-info")) {
        return transcript.describeDiagnostics();
      }
      String name = words.next(INTERNAL_USAGE).toString();
      transcript.setDiagnosticsFile(null);
      file = LogFile.open(interp, transcript.outputs(), name, true);
      transcript.setDiagnosticsFile(file);
    }
    transcript.setShowsDiagnostics(words.nextBoolean(INTERNAL_USAGE));
    if (file == null) {
      transcript.setDiagnosticsFile(null);
    }
    return Value.EMPTY;
  }
}
