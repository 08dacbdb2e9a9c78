package org.jruntest.cli;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.jruntest.report.Destination;
import org.jruntest.report.Event;
import org.jruntest.report.Reports;
import org.jruntest.run.Run;
import org.jruntest.run.options.RunRequest;
import org.jruntest.run.watch.Repetition;
import org.jruntest.tcl.Tcl;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.testing.Sandbox;

/** Runs {@code runtest} in this JVM, on a suite for the tool {@code t} that the test writes. */
public final class InProcessRuntest {
  private final Sandbox sandbox;
  private final List<Event> events = new ArrayList<>();
  private Consumer<Interp> preparation = interp -> {};

  public InProcessRuntest(Path folder) {
    sandbox = new Sandbox(folder).withEmptySuite("t");
  }

  public InProcessRuntest write(String name, String text) {
    sandbox.write(name, text);
    return this;
  }

  /** Has the action change each run's fresh interpreter. */
  public InProcessRuntest preparing(Consumer<Interp> action) {
    preparation = action;
    return this;
  }

  /** Runs with {@code --tool t} and then the arguments. */
  public Sandbox.Result run(String... arguments) {
    List<String> all = new ArrayList<>(List.of("--tool", "t"));
    all.addAll(List.of(arguments));
    events.clear();
    FutureTask<Integer> task = new FutureTask<>(() -> execute(RuntestCommandLine.parse(all)));
    Thread thread = Tcl.newThread("runtest", task);
    thread.setDaemon(true);
    thread.start();
    try {
      return new Sandbox.Result(
          task.get(2, TimeUnit.MINUTES),
          text(Destination.STANDARD_OUTPUT),
          text(Destination.STANDARD_ERROR));
    } catch (ExecutionException | InterruptedException | TimeoutException e) {
      throw new AssertionError(e);
    }
  }

  private int execute(RunRequest request) {
    Repetition repetition = new Repetition();
    int status;
    do {
      status = executeOnce(request, repetition);
    } while (repetition.startsAnother());
    return status;
  }

  private int executeOnce(RunRequest request, Repetition repetition) {
    try (Reports reports = new Reports(events::add);
        Interp interp = Tcl.newInterp()) {
      interp.call("cd", sandbox.path(""));
      interp.globals().unset("env", "DEJAGNU");
      sandbox.environment().forEach((name, value) -> interp.globals().set("env", name, value));
      preparation.accept(interp);
      return Run.execute(interp, request, reports, repetition);
    }
  }

  /** The last run's text for the destination. */
  public String text(Destination destination) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (Event event : events) {
      if (event instanceof Event.Text text && text.destination() == destination) {
        bytes.writeBytes(text.bytes());
      }
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  public List<Event> events() {
    return events;
  }

  public String read(String name) {
    return sandbox.read(name);
  }

  /** The result lines of {@code t.sum}. */
  public List<String> results() {
    return sandbox.results("t.sum");
  }
}
