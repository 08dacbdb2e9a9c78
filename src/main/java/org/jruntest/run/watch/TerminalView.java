package org.jruntest.run.watch;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jruntest.posix.Descriptor;
import org.jruntest.report.Listener;
import org.jruntest.report.ci.RunReport;
import org.jruntest.report.terminal.ClosingList;
import org.jruntest.report.terminal.Palette;
import org.jruntest.report.terminal.Progress;
import org.jruntest.report.terminal.Screen;
import org.jruntest.report.terminal.Ticker;
import org.jruntest.run.plan.TimingsFile;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.system.Environment;
import org.jspecify.annotations.Nullable;

/** Sets up what a run shows on a terminal. */
final class TerminalView implements AutoCloseable {
  final Screen screen;
  final Progress progress;

  private final Palette palette;
  private final @Nullable Ticker ticker;

  TerminalView(Interp interp, int workers, Listener listener) {
    Map<String, String> environment = Environment.of(interp).variables();
    palette = Palette.of(environment);
    screen = new Screen(listener, palette, Descriptor.of(2).isTerminal());
    progress =
        new Progress(
            () -> TimeUnit.NANOSECONDS.toMillis(System.nanoTime()),
            TimingsFile.read(interp)::expectedMillis,
            workers);
    // Under "make -j", other programs write to the same terminal.
    ticker =
        environment.getOrDefault("MAKEFLAGS", "").contains("--jobserver")
            ? null
            : new Ticker(screen, progress);
  }

  RunReport closingList(RerunCommand command, Consumer<String> console) {
    return new ClosingList(command::wordsFor, palette, console);
  }

  /** Takes the progress line away. */
  @Override
  public void close() {
    if (ticker != null) {
      ticker.close();
    }
  }
}
