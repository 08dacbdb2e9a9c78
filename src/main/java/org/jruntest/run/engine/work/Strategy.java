package org.jruntest.run.engine.work;

import org.jruntest.report.ShardMark;
import org.jruntest.run.plan.Round;

/** A way to run scripts. Only the first worker calls it. */
public interface Strategy extends AutoCloseable {
  /**
   * Runs the scripts and writes their output. The first worker then has the counts of them all, as
   * it does if an {@link ExitRequest} ends the round.
   */
  void run(Round round);

  /** What follows is work that every shard does. */
  default void between(ShardMark mark, String title) {}

  /** Has the other workers release the variant's board. */
  void leaveVariant();

  /** The run has written its totals. */
  default void finish() {}

  @Override
  void close();
}
