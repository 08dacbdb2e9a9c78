package org.jruntest.tcl.io;

import java.util.HashMap;
import java.util.Map;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.event.Registration;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code fileevent}: an interpreter's scripts that wait for channels. */
final class FileEvents {
  private record Key(Channel channel, Direction side) {}

  private record Waiting(Value script, Registration registration) {}

  private final Interp interp;
  private final Map<Key, Waiting> scripts = new HashMap<>();

  private FileEvents(Interp interp) {
    this.interp = interp;
    ChannelTable.of(interp)
        .onRemoval(
            channel -> {
              remove(new Key(channel, Direction.READ));
              remove(new Key(channel, Direction.WRITE));
            });
  }

  static Value fileevent(Interp interp, Args args) {
    String event = Options.match(args.get(1), "event name", "readable", "writable");
    Channel channel = ChannelTable.of(interp).get(args.string(0));
    Key key = new Key(channel, event.equals("readable") ? Direction.READ : Direction.WRITE);
    if (!channel.can(key.side())) {
      throw TclException.error("channel is not " + event);
    }
    FileEvents events = interp.attachment(FileEvents.class, FileEvents::new);
    if (!args.has(2)) {
      Waiting waiting = events.scripts.get(key);
      return waiting == null ? Value.EMPTY : waiting.script();
    }
    events.set(key, args.get(2));
    return Value.EMPTY;
  }

  private void set(Key key, Value script) {
    Waiting earlier = scripts.get(key);
    if (script.isEmpty()) {
      remove(key);
    } else {
      Registration registration =
          earlier != null
              ? earlier.registration()
              : key.channel().watch(key.side(), () -> fire(key));
      scripts.put(key, new Waiting(script, registration));
    }
  }

  /** A script that fails is removed, or it would fail without end. */
  private void fire(Key key) {
    Waiting waiting = scripts.get(key);
    if (waiting == null
        || !key.channel().can(key.side())
        || !BackgroundErrors.of(interp).run(waiting.script(), null)) {
      remove(key);
    }
  }

  private void remove(Key key) {
    Waiting waiting = scripts.remove(key);
    if (waiting != null) {
      waiting.registration().cancel();
    }
  }
}
