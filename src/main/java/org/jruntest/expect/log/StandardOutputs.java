package org.jruntest.expect.log;

import java.io.OutputStream;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.StandardStream;

/** Sends the dialogue to the interpreter's {@code stdout} and {@code stderr} channels. */
public record StandardOutputs(Interp interp) implements Outputs {
  @Override
  public OutputStream user() {
    return stream(StandardStream.STDOUT);
  }

  @Override
  public OutputStream error() {
    return stream(StandardStream.STDERR);
  }

  private OutputStream stream(StandardStream which) {
    Channel channel = ChannelTable.of(interp).standard(which);
    return channel == null ? OutputStream.nullOutputStream() : new ChannelStream(channel, () -> {});
  }
}
