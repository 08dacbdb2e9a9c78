package org.jruntest.run.state;

import java.util.Map;
import org.jruntest.tcl.state.Thing;
import org.jspecify.annotations.Nullable;

/** The files' side of a {@link Tracker}. */
public interface FileState {
  /** Every file that there is, with its value. */
  Map<Thing, String> snapshot();

  /**
   * Completes the tracker's footprint with what programs did.
   *
   * @param version makes the values of the files that were written differ from all earlier ones
   */
  void settle(String version);

  @Nullable String get(Thing file);
}
