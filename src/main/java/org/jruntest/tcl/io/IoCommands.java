package org.jruntest.tcl.io;

import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.event.EventLoop;

/** Defines the commands that touch the system. */
public final class IoCommands {
  private static final int ANY = Integer.MAX_VALUE;

  private IoCommands() {}

  public static void install(Interp interp) {
    interp.setHost(new ScriptFiles());
    interp.onClose(() -> release(interp));
    EnvArray.install(interp);
    interp.define("puts", "?-nonewline? ?channelId? string", ChannelCommands::puts);
    interp.define("gets", "channelId ?varName?", ChannelCommands::gets);
    interp.define("read", "", 0, ANY, ChannelCommands::read);
    interp.define("flush", "channelId", ChannelCommands::flush);
    interp.define("eof", "channelId", ChannelCommands::eof);
    interp.define("fblocked", "channelId", ChannelCommands::blocked);
    interp.define("seek", "channelId offset ?origin?", ChannelCommands::seek);
    interp.define("tell", "channelId", ChannelCommands::tell);
    interp.define("close", "channelId ?direction?", ChannelCommands::close);
    interp.define("fconfigure", "channelId ?-option value ...?", ChannelOptions::configure);
    interp.define("open", "fileName ?access? ?permissions?", OpenCommand::open);
    interp.define("encoding", new Ensemble(EncodingCommand::fill));
    interp.define("cd", "?dirName?", DirectoryCommands::cd);
    interp.define("pwd", "", (in, args) -> DirectoryCommands.pwd(in));
  }

  private static void release(Interp interp) {
    ChannelTable.of(interp).closeAll();
    if (interp.parent() == null) {
      EventLoop.of(interp).close();
    }
  }
}
