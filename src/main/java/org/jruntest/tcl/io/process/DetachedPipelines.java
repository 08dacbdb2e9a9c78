package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Interp;

/** The pipelines that nobody waits for. Each start of another reaps those that have ended. */
public final class DetachedPipelines {
  private final List<Pipeline> pipelines = new ArrayList<>();

  private boolean doomed;

  private DetachedPipelines() {}

  public static DetachedPipelines of(Interp interp) {
    return interp.sharedAttachment(DetachedPipelines.class, unused -> new DetachedPipelines());
  }

  void add(Pipeline pipeline) {
    pipelines.add(pipeline);
  }

  void reap() {
    pipelines.removeIf(Pipeline::tryFinish);
  }

  /** Has {@link #abandon} kill what still runs, as befits a run that is cut short. */
  public void doom() {
    doomed = true;
  }

  /** Gives up the pipelines that still run, and the files that were kept for them. */
  public void abandon() {
    reap();
    for (Pipeline pipeline : pipelines) {
      if (doomed) {
        pipeline.kill();
      }
      pipeline.release();
    }
    pipelines.clear();
  }
}
