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

  /** The words of the last {@code log_file} that opened a log, as {@code -info} gives them. */
  private Value logDescription = Value.EMPTY;

  public LogCommands(Interp interp, Transcript transcript) {
    this.interp = interp;
    this.transcript = transcript;
  }

  public Value logUser(Args args) {
    boolean before = transcript.showsDialogue();
    if (args.size() == 1 && !args.get(0).is("-info")) {
      transcript.setShowsDialogue(args.get(0).asBoolean());
    }
    return Value.of(before);
  }

  public Value logFile(Args args) {
    WordReader words = new WordReader(args);
    boolean everything = false;
    boolean append = true;
    String channelFlag = null;
    while (channelFlag == null && words.atFlag()) {
      String flag = words.flag("-a", "-info", "-leaveopen", "-noappend", "-open");
      switch (flag) {
        case "-info" -> {
          return transcript.log() == null ? Value.EMPTY : logDescription;
        }
        case "-a" -> everything = true;
        case "-noappend" -> append = false;
        default -> channelFlag = flag;
      }
    }
    if (words.hasNext() || channelFlag != null) {
      String name = words.next(LOG_USAGE).toString();
      words.requireEnd(LOG_USAGE);
      startLog(name, channelFlag, everything, append);
    } else if (everything) {
      throw TclException.error("cannot use -a without a file or channel");
    } else {
      transcript.setLog(null, false);
    }
    return Value.EMPTY;
  }

  private void startLog(
      String name, @Nullable String channelFlag, boolean everything, boolean append) {
    LogFile current = transcript.log();
    if (current != null) {
      if (!current.name().equals(name)) {
        throw TclException.error("cannot start logging without first stopping logging");
      }
      return;
    }
    transcript.setLog(
        channelFlag == null
            ? LogFile.open(interp, transcript.outputs(), name, append)
            : onChannel(name, channelFlag.equals("-open")),
        everything);
    List<String> description = new ArrayList<>();
    if (everything) {
      description.add("-a");
    }
    if (!append) {
      description.add("-noappend");
    }
    if (channelFlag != null) {
      description.add(channelFlag);
    }
    description.add(name);
    logDescription = Value.from(description);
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
    if (words.accept("-info")) {
      return transcript.describeDiagnostics();
    }
    String name = words.accept("-f") ? words.next(INTERNAL_USAGE).toString() : null;
    boolean shown = words.next(INTERNAL_USAGE).asBoolean();
    words.requireEnd(INTERNAL_USAGE);
    transcript.setDiagnostics(
        name == null ? null : LogFile.open(interp, transcript.outputs(), name, true), shown);
    return Value.EMPTY;
  }
}
