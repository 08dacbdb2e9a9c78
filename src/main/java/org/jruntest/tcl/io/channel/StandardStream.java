package org.jruntest.tcl.io.channel;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.Set;
import org.jruntest.posix.Descriptor;
import org.jruntest.tcl.eval.Interp;

/** The three standard channels, in the order of their descriptors. */
public enum StandardStream {
  STDIN("stdin", Direction.READ),
  STDOUT("stdout", Direction.WRITE),
  STDERR("stderr", Direction.WRITE);

  private final String channelName;
  private final Direction side;

  StandardStream(String channelName, Direction side) {
    this.channelName = channelName;
    this.side = side;
  }

  public String channelName() {
    return channelName;
  }

  public Direction side() {
    return side;
  }

  /** A channel over the process's own descriptor. */
  Channel open(Interp interp) {
    Channel channel = new Channel(interp, channelName, new ProcessDevice(this), Set.of(side));
    channel.output().setBuffering(this == STDERR ? Buffering.NONE : Buffering.LINE);
    return channel;
  }

  private static final class ProcessDevice extends DescriptorDevice {
    private final StandardStream stream;

    ProcessDevice(StandardStream stream) {
      super(Descriptor.of(stream.ordinal()));
      this.stream = stream;
    }

    /** The JDK puts /dev/null in the descriptor's place, so no later file can get its number. */
    @Override
    public void close() {
      FileDescriptor own =
          switch (stream) {
            case STDIN -> FileDescriptor.in;
            case STDOUT -> FileDescriptor.out;
            case STDERR -> FileDescriptor.err;
          };
      new StreamDevice(new FileOutputStream(own)).close();
    }
  }
}
