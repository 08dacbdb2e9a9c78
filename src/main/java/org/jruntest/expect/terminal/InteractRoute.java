package org.jruntest.expect.terminal;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One {@code -input} of {@code interact}: where its text goes, and what it watches for. */
final class InteractRoute {
  /**
   * What to do at a pattern, a timeout or the end.
   *
   * @param resets whether the body runs with the terminal's usual settings
   * @param namesSource whether {@code interact_out(spawn_id)} is set
   */
  record Action(Value body, boolean resets, boolean namesSource) {}

  /**
   * A pattern with its action.
   *
   * @param stores whether the match goes into {@code interact_out}
   * @param echoes whether a partial match is sent back to its source
   * @param passes whether the matching text is passed on like any other
   */
  record Trigger(
      OutputPattern pattern,
      Action action,
      boolean stores,
      boolean indices,
      boolean echoes,
      boolean passes) {}

  /** An action for when the input has been silent for so many seconds. */
  record Silence(double seconds, Action action) {}

  final List<SpawnList> outputs = new ArrayList<>();
  final List<Trigger> triggers = new ArrayList<>();
  SpawnList inputs;
  @Nullable Action atEnd;

  /** What to do when an output has been closed. */
  @Nullable Action atOutputEnd;

  @Nullable Silence silence;

  InteractRoute(SpawnList inputs) {
    this.inputs = inputs;
  }
}
