package org.jruntest.tcl.io.process;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.Errno;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** A pipeline as a channel's device. Unless it is non-blocking, closing it reports how it ended. */
public final class PipelineDevice implements Device {
  private final Pipeline pipeline;
  private final EventLoop loop;
  private boolean blocking = true;

  private PipelineDevice(Pipeline pipeline, EventLoop loop) {
    this.pipeline = pipeline;
    this.loop = loop;
  }

  /** Starts a pipeline and makes its channel; see {@link Pipeline.Feature#OWN_GROUPS}. */
  public static Channel open(
      Interp interp, List<String> words, Set<Direction> sides, boolean ownGroups) {
    Set<Pipeline.Feature> features = new HashSet<>(Set.of(Pipeline.Feature.ERRORS));
    for (Direction side : sides) {
      features.add(side == Direction.READ ? Pipeline.Feature.OUTPUT : Pipeline.Feature.INPUT);
    }
    if (ownGroups) {
      features.add(Pipeline.Feature.OWN_GROUPS);
    }
    Pipeline pipeline = Pipeline.start(interp, words, features);
    if (sides.contains(Direction.READ) && pipeline.end(Direction.READ) == null) {
      throw redirected(pipeline, "can't read output from command: standard output");
    } else if (sides.contains(Direction.WRITE) && pipeline.end(Direction.WRITE) == null) {
      throw redirected(pipeline, "can't write input to command: standard input");
    }
    PipelineDevice device = new PipelineDevice(pipeline, EventLoop.of(interp));
    return ChannelTable.of(interp).openFile(device, sides);
  }

  private static TclException redirected(Pipeline pipeline, String what) {
    pipeline.detach();
    return PipelineSyntax.error(what + " was redirected", "BADREDIRECT");
  }

  private Descriptor end(Direction side) {
    Descriptor end = descriptor(side);
    if (end == null) {
      throw new PosixException(Errno.EBADF);
    }
    return end;
  }

  @Override
  public @Nullable Descriptor descriptor(Direction side) {
    Descriptor end = pipeline.end(side);
    return end != null && end.isOpen() ? end : null;
  }

  @Override
  public boolean isReady(Direction side) {
    return false;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) {
    if (blocking) {
      loop.awaitReadable(end(Direction.READ));
    }
    return end(Direction.READ).read(buffer, offset, length);
  }

  @Override
  public int write(byte[] bytes, int offset, int length) {
    return end(Direction.WRITE).writeSome(bytes, offset, length);
  }

  @Override
  public void setBlocking(boolean blocking) {
    for (Direction side : Direction.values()) {
      if (descriptor(side) != null) {
        end(side).setBlocking(blocking);
      }
    }
    this.blocking = blocking;
  }

  @Override
  public List<ChildProcess> processes() {
    return pipeline.processes();
  }

  @Override
  public void close(Direction side) {
    end(side).close();
  }

  @Override
  public void close() {
    if (blocking) {
      pipeline.closeEnds();
      pipeline.complete().toValue(false);
    } else {
      pipeline.detach();
    }
  }
}
