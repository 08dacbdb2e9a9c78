package org.jruntest.tcl.io.process;

import java.util.List;
import org.jruntest.tcl.eval.Interp;

/**
 * Hears of the programs that an interpreter starts and talks to. A handle stands for one spawn id
 * for as long as that lives.
 */
public interface ProgramWatcher {
  /** The interpreter's watcher, which is at first one that does nothing. */
  static ProgramWatcher of(Interp interp) {
    return Slot.of(interp).watcher;
  }

  static void install(Interp interp, ProgramWatcher watcher) {
    Slot.of(interp).watcher = watcher;
  }

  /** A pipeline, in the syntax of {@code exec}, is about to start. */
  default void piping(List<String> words) {}

  /** The output of the last pipeline goes into the file. */
  default void savedTo(String file) {}

  /** The last pipeline or program has got a spawn id. */
  default void adopted(Object handle) {}

  /** A program is about to start on a terminal. */
  default void spawning(List<String> words) {}

  /** A command is about to run on another machine. */
  default void delegating(String board, String command) {}

  default void sent(Object handle, String text) {}

  default void received(Object handle, String text) {}

  /** Where an interpreter keeps its watcher. */
  final class Slot {
    private ProgramWatcher watcher = new ProgramWatcher() {};

    private Slot() {}

    private static Slot of(Interp interp) {
      return interp.attachment(Slot.class, unused -> new Slot());
    }
  }
}
