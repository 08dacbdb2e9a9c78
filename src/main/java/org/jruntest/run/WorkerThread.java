package org.jruntest.run;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.run.parallel.ScratchDirectory;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.ExitRequest;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** A worker's life: start up, work, perhaps end the run, and close. */
final class WorkerThread {
  private final Crew crew;
  private final int number;
  private final @Nullable ScratchDirectory scratch;
  private final Runnable onIdle;
  private final Thread thread;
  private final CompletableFuture<Consumer<Worker>> lastOrder = new CompletableFuture<>();

  /** What the suite said on its standard error as it started, in case that fails. */
  private final ByteArrayOutputStream complaints = new ByteArrayOutputStream();

  private volatile @Nullable Worker worker;
  private volatile @Nullable Throwable failure;
  private volatile boolean idle;

  /** The action runs, on the worker's thread, once it has no more to do or has failed. */
  WorkerThread(Crew crew, int number, @Nullable ScratchDirectory scratch, Runnable onIdle) {
    this.crew = crew;
    this.number = number;
    this.scratch = scratch;
    this.onIdle = onIdle;
    this.thread = Tcl.newThread("worker-" + number, this::live);
  }

  void start() {
    thread.start();
  }

  private void live() {
    try (Interp interp = Tcl.newInterp()) {
      Worker started = startUp(interp);
      worker = started;
      started.work();
      becomeIdle();
      lastOrder.join().accept(started);
    } catch (InterruptedException | RuntimeException | Error e) {
      failure = e;
    }
    becomeIdle();
  }

  private Worker startUp(Interp interp) {
    try {
      crew.start().applyTo(interp);
      return new Worker(
          crew,
          interp,
          new WorkerSetup(interp, number, scratch, crew.division().suite()),
          this::keepComplaint);
    } catch (ExitRequest | TclException e) {
      String reason =
          e instanceof TclException error
              ? error.errorInfo()
              : complaints.toString(Charset.defaultCharset());
      throw TclException.error("worker " + number + " could not start:\n" + reason.strip());
    }
  }

  private void keepComplaint(Event event) {
    if (event instanceof Event.Text text && text.destination() == Destination.STANDARD_ERROR) {
      complaints.writeBytes(text.bytes());
    }
  }

  private void becomeIdle() {
    idle = true;
    onIdle.run();
  }

  boolean isIdle() {
    return idle;
  }

  boolean hasFailed() {
    return failure != null;
  }

  /** See {@link Worker#progress}; only meaningful while it is idle. */
  int progress() {
    Worker started = worker;
    return started == null || hasFailed() ? -1 : started.progress();
  }

  void stop() {
    Worker started = worker;
    if (started != null && !idle) {
      started.stop();
    }
  }

  /** Has the worker carry out the order, unless it has had one, and waits until it has closed. */
  void dismiss(Consumer<Worker> order) {
    lastOrder.complete(order);
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void rethrowFailure() {
    if (failure instanceof RuntimeException e) {
      throw e;
    } else if (failure != null) {
      throw new IllegalStateException("worker " + number + " failed", failure);
    }
  }
}
