package org.jruntest.tcl.eval;

import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.StateWatcher;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** An interpreter's end of a {@link StateWatcher}. Without one, each call costs a null check. */
public final class Watching {
  /** Ends a stretch in which accesses are not reported. */
  public interface Pause extends AutoCloseable {
    @Override
    void close();
  }

  static final Pause NO_PAUSE = () -> {};

  @Nullable StateWatcher writes;
  @Nullable StateWatcher reads;

  /** Changes whenever the watcher wants to hear of each thing anew. */
  int stretch;

  Watching() {}

  /** Reports writes to the watcher, and reads too if asked. Null ends that. */
  public void reportTo(@Nullable StateWatcher watcher, boolean withReads) {
    stretch++;
    resume(watcher, withReads);
  }

  private void resume(@Nullable StateWatcher watcher, boolean withReads) {
    writes = watcher;
    reads = withReads ? watcher : null;
  }

  public Pause pause() {
    StateWatcher watcher = writes;
    if (watcher == null) {
      return NO_PAUSE;
    }
    boolean withReads = reads != null;
    resume(null, false);
    return () -> resume(watcher, withReads);
  }

  public void note(Thing.Kind kind, String owner, String name, Access access) {
    StateWatcher watcher = watcherOf(access);
    if (watcher != null) {
      watcher.note(new Thing(kind, owner, name), access);
    }
  }

  @Nullable StateWatcher watcherOf(Access access) {
    return writes == null || !access.writes() ? reads : writes;
  }

  public void listed(Thing.Kind kind, String owner, String glob) {
    if (reads != null) {
      reads.listed(new Thing(kind, owner, glob));
    }
  }

  /** See {@link StateWatcher#once}. */
  public void once(Thing guard, Runnable work) {
    if (reads == null) {
      work.run();
    } else {
      stretch++;
      reads.once(guard, work);
    }
  }
}
