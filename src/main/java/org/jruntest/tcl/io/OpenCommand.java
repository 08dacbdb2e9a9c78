package org.jruntest.tcl.io;

import org.jruntest.posix.Descriptor;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Buffering;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.process.PipelineDevice;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code open}, of a file or of a pipeline. */
final class OpenCommand {
  private static final int DEFAULT_PERMISSIONS = 0666;

  private OpenCommand() {}

  static Value open(Interp interp, Args args) {
    String name = args.string(0);
    int permissions = args.has(2) ? args.integer(2) : DEFAULT_PERMISSIONS;
    AccessMode mode = args.has(1) ? AccessMode.parse(args.get(1)) : AccessMode.READ;
    Channel channel =
        name.startsWith("|")
            ? PipelineDevice.open(
                interp, Value.of(name.substring(1)).asList().toStrings(), mode.sides(), false)
            : openFile(interp, name, mode, permissions);
    if (mode.binary()) {
      channel.makeBinary();
    }
    return Value.of(channel.name());
  }

  private static Channel openFile(Interp interp, String name, AccessMode mode, int permissions) {
    if (name.indexOf('\0') >= 0) {
      throw TclException.error(
          "couldn't open \"" + name + "\": filename is invalid on this platform");
    }
    try {
      Descriptor file = FileAccess.of(interp).open(name, mode.flags(), permissions);
      Channel channel = ChannelTable.of(interp).open(file, mode.sides());
      if (mode.startsAtEnd() && channel.tell() >= 0) {
        channel.seek(0, Descriptor.Origin.END);
      }
      if (mode.has(OpenFlags.NON_BLOCKING)) {
        channel.setBlocking(false);
      }
      if (channel.can(Direction.WRITE) && file.isTerminal()) {
        channel.output().setBuffering(Buffering.LINE);
      }
      return channel;
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't open", name, e);
    }
  }
}
