package org.jruntest.tcl.io;

import java.util.List;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.socket.SocketChannels;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code socket}: one call's options. */
final class SocketCommand {
  private static final int HIGHEST_PORT = 0xffff;

  private final Args args;
  private int next;
  private boolean async;
  private @Nullable Value ownHost;
  private @Nullable Value ownPort;
  private @Nullable Value serverCommand;

  private SocketCommand(Args args) {
    this.args = args;
  }

  static Value socket(Interp interp, Args args) {
    SocketCommand command = new SocketCommand(args);
    command.readOptions();
    try {
      return Value.of(command.open(interp).name());
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't open socket", e);
    }
  }

  private void readOptions() {
    while (args.has(next) && args.string(next).startsWith("-")) {
      String option =
          Options.matchExactly(
              args.get(next++), "option", "-async", "-myaddr", "-myport", "-server");
      switch (option) {
        case "-async" -> async = true;
        case "-myaddr" -> ownHost = valueOf(option);
        case "-myport" -> ownPort = valueOf(option);
        default -> serverCommand = valueOf(option);
      }
    }
    if (serverCommand != null && async) {
      throw TclException.error("cannot set -async option for server sockets");
    } else if (serverCommand != null && ownPort != null) {
      throw TclException.error("option -myport is not valid for servers");
    } else if (args.size() - next != (serverCommand == null ? 2 : 1)) {
      throw ChannelCommands.eitherUsage(
          args,
          "?-myaddr addr? ?-myport myport? ?-async? host port",
          "-server command ?-myaddr addr? port");
    }
  }

  private Value valueOf(String option) {
    if (!args.has(next)) {
      throw TclException.error("no argument given for " + option + " option");
    }
    return args.get(next++);
  }

  private Channel open(Interp interp) {
    SocketChannels sockets =
        new SocketChannels(interp, ownHost == null ? null : ownHost.toString());
    Value command = serverCommand;
    if (command == null) {
      return sockets.connect(
          args.string(next), port(args.last()), ownPort == null ? 0 : port(ownPort), !async);
    }
    return sockets.listen(
        port(args.last()),
        (client, address, port) -> {
          Value call =
              ListFormat.concat(List.of(command, Value.list(client.name(), address, port)));
          if (!BackgroundErrors.of(interp).run(call, null)) {
            ChannelTable.of(interp).close(client);
          }
        });
  }

  private static int port(Value word) {
    int port = word.asInt();
    if (port < 0 || port > HIGHEST_PORT) {
      throw TclException.error(
          "couldn't open socket: port number too " + (port < 0 ? "low" : "high"));
    }
    return port;
  }
}
