package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.OpenFlags;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** The descriptors that a pipeline's children are given. Closing it drops our copies of them. */
final class Plumbing implements AutoCloseable {
  private static final int NEW_FILE_PERMISSIONS = 0666;
  private static final String NULL_DEVICE = "/dev/null";

  private final Interp interp;
  private final Map<StandardStream, Descriptor> ends = new HashMap<>();
  private final List<Descriptor> owned = new ArrayList<>();
  private final Map<Channel, Descriptor> relays = new LinkedHashMap<>();

  Plumbing(Interp interp) {
    this.interp = interp;
  }

  /** Takes over a descriptor, to close it once the children have theirs. */
  Descriptor own(Descriptor descriptor) {
    owned.add(descriptor);
    return descriptor;
  }

  void connect(StandardStream stream, Descriptor descriptor) {
    ends.put(stream, descriptor);
  }

  void apply(Redirection redirection) {
    Direction side = redirection.streams().get(0).side();
    String target = redirection.target();
    Descriptor end =
        switch (redirection.kind()) {
          case FILE -> openFile(target, side, OpenFlags.TRUNCATE);
          case APPEND -> openFile(target, side, OpenFlags.APPEND);
          case CHANNEL -> endOf(target, side);
          case TEXT -> fileWith(target);
          case OUTPUT -> end(StandardStream.STDOUT);
        };
    for (StandardStream stream : redirection.streams()) {
      connect(stream, end);
    }
  }

  /** What the stream is connected to: by default, the interpreter's standard channel. */
  Descriptor end(StandardStream stream) {
    Descriptor end = ends.get(stream);
    if (end == null) {
      Channel channel = ChannelTable.of(interp).standard(stream);
      end = channel == null ? null : endOf(channel, stream.side());
      end = end != null ? end : openFile(NULL_DEVICE, stream.side(), 0);
      connect(stream, end);
    }
    return end;
  }

  /**
   * For each channel that has no descriptor, the file that collects the children's output for it.
   */
  Map<Channel, Descriptor> relays() {
    return relays;
  }

  private Descriptor openFile(String name, Direction side, int writeMode) {
    boolean reads = side == Direction.READ;
    int flags = reads ? OpenFlags.READ_ONLY : OpenFlags.WRITE_ONLY | OpenFlags.CREATE | writeMode;
    try {
      return own(FileAccess.of(interp).open(name, flags, NEW_FILE_PERMISSIONS));
    } catch (PosixException e) {
      throw PosixErrors.of(reads ? "couldn't read file" : "couldn't write file", name, e);
    }
  }

  private Descriptor fileWith(String text) {
    FileAccess.of(interp).notePassing(text);
    Descriptor file = own(FileChanges.openAnonymous());
    file.write(SystemEncoding.of(interp).encode(text));
    file.seek(0, Descriptor.Origin.START);
    return file;
  }

  private Descriptor endOf(String channelName, Direction side) {
    Channel channel = ChannelTable.of(interp).get(channelName);
    Descriptor end = channel.can(side) ? endOf(channel, side) : null;
    if (end == null) {
      String use = side == Direction.READ ? "reading" : "writing";
      throw PipelineSyntax.error(
          "channel \"" + channelName + "\" wasn't opened for " + use, "BADCHAN");
    } else if (side == Direction.WRITE) {
      try {
        channel.output().flush();
      } catch (PosixException e) {
        throw PosixErrors.of("error flushing", channelName, e);
      }
    }
    return end;
  }

  private @Nullable Descriptor endOf(Channel channel, Direction side) {
    Descriptor descriptor = channel.device().descriptor(side);
    return descriptor != null || side == Direction.READ
        ? descriptor
        : relays.computeIfAbsent(channel, unused -> FileChanges.openAnonymous());
  }

  @Override
  public void close() {
    for (Descriptor descriptor : owned) {
      descriptor.close();
    }
  }
}
