package org.jruntest.framework;

import java.io.OutputStream;
import org.jruntest.expect.ExpectCommands;
import org.jruntest.expect.log.Outputs;
import org.jruntest.posix.Descriptor;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.EventOutputStream;
import org.jruntest.report.Listener;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.DescriptorDevice;
import org.jruntest.tcl.io.channel.Device;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.file.FileAccess;
import org.jspecify.annotations.Nullable;

/** An interpreter's end of the stream of events. All that it prints or logs passes through here. */
public final class Events implements Listener, Outputs {
  private final Interp interp;
  private Listener listener = event -> {};
  private Listener previewer = event -> {};
  private Event.@Nullable FileOpened log;
  private long count;
  private long lapStart = System.nanoTime();

  private Events(Interp interp) {
    this.interp = interp;
  }

  public static Events of(Interp interp) {
    return interp.attachment(Events.class, Events::new);
  }

  /** Sends the events, Expect's output and the standard output channels to the listener. */
  public void connect(Listener receiver) {
    listener = receiver;
    ExpectCommands.redirect(interp, this);
    redirect(StandardStream.STDOUT, Destination.STANDARD_OUTPUT);
    redirect(StandardStream.STDERR, Destination.STANDARD_ERROR);
  }

  /** Shows each event to the receiver first, which may put events of its own before it. */
  public void preview(Listener receiver) {
    previewer = receiver;
  }

  /** The channel keeps its descriptor, for children that a script redirects to it. */
  private void redirect(StandardStream stream, Destination destination) {
    EventOutputStream text = new EventOutputStream(this, destination);
    Device device =
        new DescriptorDevice(Descriptor.of(stream.ordinal())) {
          @Override
          public int write(byte[] bytes, int offset, int length) {
            text.write(bytes, offset, length);
            return length;
          }

          @Override
          public void close() {
            // The console outlives any one interpreter.
          }
        };
    ChannelTable.of(interp).redirect(stream, device);
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.FileOpened file && file.destination() == Destination.LOG) {
      log = file;
    } else if (event instanceof Event.ScriptStarted) {
      lap();
    }
    previewer.on(event);
    listener.on(event);
    count++;
  }

  /** The nanoseconds since this was last asked, or since the script started. */
  public long lap() {
    long start = lapStart;
    lapStart = System.nanoTime();
    return lapStart - start;
  }

  /** How many events there have been. */
  public long count() {
    return count;
  }

  @Override
  public OutputStream user() {
    return new EventOutputStream(this, Destination.STANDARD_OUTPUT);
  }

  @Override
  public OutputStream error() {
    return new EventOutputStream(this, Destination.STANDARD_ERROR);
  }

  /** Only the run's own log is made of events; a suite may turn it off and on again. */
  @Override
  public @Nullable OutputStream openLog(String path, boolean append) {
    Event.FileOpened current = log;
    if (current == null || !current.path().equals(FileAccess.of(interp).normalize(path))) {
      return null;
    } else if (!append) {
      on(current);
    }
    return new EventOutputStream(this, Destination.LOG);
  }
}
