package org.jruntest.tcl.oo;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.LazyNamespace;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * An interpreter's TclOO as other packages see it. Nothing else here loads until a script uses it.
 */
public final class TclOo implements Runnable {
  public static final String VERSION = "1.1.0";

  /** The name of the facility that every use of TclOO changes, as far as a watcher can tell. */
  public static final String FACILITY = "TclOO's objects";

  private final Interp interp;
  private final LazyNamespace namespace;
  private @Nullable ObjectSystem system;

  private TclOo(Interp interp) {
    this.interp = interp;
    this.namespace = new LazyNamespace(interp, "oo", this);
  }

  /** From the first call on, the interpreter seems to have TclOO. */
  public static TclOo of(Interp interp) {
    return interp.attachment(TclOo.class, TclOo::new);
  }

  /** Loads TclOO, unless that has been done. */
  @Override
  public void run() {
    if (system == null) {
      noteUse(interp);
      system = new ObjectSystem(interp);
      system.install();
    }
  }

  static void noteUse(Interp interp) {
    interp.watching().note(Thing.Kind.FACILITY, "", FACILITY, Access.CHANGE);
  }

  /** Until the pause ends, looking for {@code ::oo} loads nothing. */
  public Watching.Pause hold() {
    return namespace.hold();
  }

  /**
   * {@code info object} and {@code info class}, which scripts extend through the named ensemble.
   */
  public static Value info(Interp interp, String ensembleName, Args args) {
    of(interp).run();
    noteUse(interp);
    CommandEntry entry = interp.findCommand(ensembleName);
    if (entry != null && entry.command() instanceof Ensemble builtin) {
      return builtin.run(interp, args);
    }
    Value[] words = args.wordArray();
    return Redirect.call(
        interp, entry, TclList.of(Value.of(ensembleName)), words, words.length - args.size());
  }

  /**
   * A text that changes whenever an object is made, redefined or destroyed; null before loading.
   */
  public @Nullable String describe() {
    return system == null ? null : Long.toString(system.revision);
  }

  /** Marks the present. An earlier checkpoint is of no use from here on. */
  public Checkpoint checkpoint() {
    return new Checkpoint();
  }

  /** A moment to which one can return by dropping the objects that were made since. */
  public final class Checkpoint {
    private final int firstNew = system == null ? 0 : system.nextNumber;
    private final long revision = system == null ? 0 : system.revision;

    private Checkpoint() {
      if (system != null) {
        system.oldestChanged = Integer.MAX_VALUE;
      }
    }

    /** Whether the objects of that moment still have the definitions that they had. */
    public boolean isReachable() {
      return system == null || system.oldestChanged >= firstNew;
    }

    /** Drops the newer objects, without running their destructors. */
    public void restore() {
      ObjectSystem loaded = system;
      if (loaded == null) {
        return;
      }
      loaded.discardFrom(firstNew);
      loaded.revision = revision;
      if (firstNew == 0) {
        loaded.home.delete();
        system = null;
      }
    }
  }
}
