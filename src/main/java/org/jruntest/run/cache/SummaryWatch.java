package org.jruntest.run.cache;

import java.util.function.Consumer;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Notices when a load writes a result, a warning or a note, which a hit would leave out. */
final class SummaryWatch implements CommandTrace, AutoCloseable {
  private final Interp interp;
  private final Runnable onOutput;
  private final @Nullable CommandEntry writer;

  SummaryWatch(Interp interp, Runnable onOutput) {
    this.interp = interp;
    this.onOutput = onOutput;
    this.writer = interp.findCommand(Proc.CLONE_OUTPUT.text());
    change(entry -> entry.addTrace(this));
  }

  /** The trace is no state of the suite's, so a parallel run need not hear of it. */
  private void change(Consumer<CommandEntry> action) {
    try (Watching.Pause unused = interp.watching().pause()) {
      if (writer != null) {
        action.accept(writer);
      }
    }
  }

  @Override
  public void entering(Interp unused, Value call) {
    onOutput.run();
  }

  @Override
  public void close() {
    change(entry -> entry.removeTrace(this));
  }
}
