package org.jruntest.tcl.io;

import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.process.DetachedPipelines;
import org.jruntest.tcl.io.scripted.ScriptedDevice;
import org.jruntest.tcl.io.scripted.TransformDevice;

/** Defines the commands that touch the system. */
public final class IoCommands {
  private static final int ANY = Integer.MAX_VALUE;
  private static final String PUTS = "?-nonewline? ?channelId? string";
  private static final String GETS = "channelId ?varName?";
  private static final String SEEK = "channelId offset ?origin?";
  private static final String CLOSE = "channelId ?direction?";
  private static final String CONFIGURE = "channelId ?-option value ...?";
  private static final String COPY = "input output ?-size size? ?-command callback?";
  private static final String EVENT = "channelId event ?script?";
  private static final String CHANNEL = "channelId";

  private IoCommands() {}

  public static void install(Interp interp) {
    interp.setHost(new ScriptFiles());
    interp.onClose(() -> release(interp));
    EnvArray.install(interp);
    installChannelCommands(interp);
    interp.define("encoding", new Ensemble(EncodingCommand::fill));
    interp.define("file", new Ensemble(IoCommands::fillFile));
    interp.define("glob", "?switches? ?pattern ...?", GlobCommand::glob);
    interp.define("cd", "?dirName?", DirectoryCommands::cd);
    interp.define("pwd", "", (in, args) -> DirectoryCommands.pwd(in));
    interp.define("exec", "?-option ...? arg ?arg ...?", ProcessCommands::exec);
    interp.define("pid", "?channelId?", ProcessCommands::pid);
    interp.define("after", "option ?arg ...?", AfterCommand::after);
    interp.define("vwait", "name", LoopCommands::vwait);
    interp.define("update", "?idletasks?", LoopCommands::update);
    interp.define(BackgroundErrors.DEFAULT_HANDLER, "msg options", BackgroundErrors::callBgerror);
  }

  private static void installChannelCommands(Interp interp) {
    interp.define("open", "fileName ?access? ?permissions?", OpenCommand::open);
    interp.define("socket", "", 0, ANY, SocketCommand::socket);
    interp.define("puts", PUTS, ChannelCommands::puts);
    interp.define("gets", GETS, ChannelCommands::gets);
    interp.define("read", "", 0, ANY, ChannelCommands::read);
    interp.define("flush", CHANNEL, ChannelCommands::flush);
    interp.define("eof", CHANNEL, ChannelCommands::eof);
    interp.define("fblocked", CHANNEL, ChannelCommands::blocked);
    interp.define("seek", SEEK, ChannelCommands::seek);
    interp.define("tell", CHANNEL, ChannelCommands::tell);
    interp.define("close", CLOSE, ChannelCommands::close);
    interp.define("fconfigure", CONFIGURE, ChannelOptions::configure);
    interp.define("fcopy", COPY, ChannelCopy::fcopy);
    interp.define("fileevent", EVENT, FileEvents::fileevent);
    interp.define("chan", new Ensemble(IoCommands::fillChan));
  }

  private static void fillChan(Ensemble chan) {
    chan.add("puts", PUTS, ChannelCommands::puts)
        .add("gets", GETS, ChannelCommands::gets)
        .add("read", "", 0, ANY, ChannelCommands::read)
        .add("flush", CHANNEL, ChannelCommands::flush)
        .add("eof", CHANNEL, ChannelCommands::eof)
        .add("blocked", CHANNEL, ChannelCommands::blocked)
        .add("seek", SEEK, ChannelCommands::seek)
        .add("tell", CHANNEL, ChannelCommands::tell)
        .add("close", CLOSE, ChannelCommands::close)
        .add("configure", CONFIGURE, ChannelOptions::configure)
        .add("copy", COPY, ChannelCopy::fcopy)
        .add("event", EVENT, FileEvents::fileevent)
        .add("create", "mode cmdprefix", ScriptedDevice::create)
        .add("postevent", "channel eventspec", ScriptedDevice::postEvent)
        .add("push", "channel cmdprefix", TransformDevice::push)
        .add("pop", "channel", TransformDevice::pop)
        .add("names", "?pattern?", ChannelCommands::names)
        .add("pending", "mode channelId", ChannelCommands::pending)
        .add("pipe", "", (in, args) -> ChannelCommands.pipe(in))
        .add("truncate", "channelId ?length?", ChannelCommands::truncate);
  }

  private static void fillFile(Ensemble file) {
    FileNameCommands.fill(file);
    FileStatusCommands.fill(file);
    FileChangeCommands.fill(file);
    file.add("channels", "?pattern?", ChannelCommands::names);
  }

  private static void release(Interp interp) {
    ChannelTable.of(interp).closeAll();
    if (interp.parent() == null) {
      DetachedPipelines.of(interp).abandon();
      EventLoop.of(interp).close();
    }
  }
}
