package org.jruntest.tcl.io.process;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.posix.ChildProcess;
import org.jruntest.posix.Descriptor;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.FileChanges;
import org.jruntest.posix.Launch;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.channel.StandardStream;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.io.file.FileAccess;
import org.jruntest.tcl.io.system.Lines;
import org.jruntest.tcl.io.system.PosixErrors;
import org.jruntest.tcl.io.system.SystemEncoding;
import org.jspecify.annotations.Nullable;

/** Running commands, each of which feeds the next, and our ends of the pipes to and from them. */
public final class Pipeline {
  /** What the caller wants of a pipeline, as far as its redirections allow. */
  public enum Feature {
    /** A pipe to the first command. */
    INPUT,
    /** A pipe from the last command. */
    OUTPUT,
    /** The standard error of all commands, to be reported at the end. */
    ERRORS,
    /** Each command leads a process group, so that it can be ended with its own children. */
    OWN_GROUPS
  }

  private final Interp interp;
  private final Set<Feature> features;
  private final List<ChildProcess> processes = new ArrayList<>();
  private Map<Channel, Descriptor> relays = Map.of();
  private @Nullable Descriptor input;
  private @Nullable Descriptor output;
  private @Nullable Descriptor errors;

  private Pipeline(Interp interp, Set<Feature> features) {
    this.interp = interp;
    this.features = features;
  }

  /** Starts the commands that the words describe, in the syntax of {@code exec}. */
  public static Pipeline start(Interp interp, List<String> words, Set<Feature> features) {
    PipelineSyntax syntax = PipelineSyntax.parse(words);
    ProgramWatcher.of(interp).piping(words);
    DetachedPipelines.of(interp).reap();
    Pipeline pipeline = new Pipeline(interp, features);
    boolean started = false;
    try (Plumbing plumbing = new Plumbing(interp)) {
      pipeline.relays = plumbing.relays();
      pipeline.connect(syntax, plumbing);
      pipeline.launchAll(syntax.stages(), plumbing);
      started = true;
      return pipeline;
    } catch (PosixException e) {
      throw PosixErrors.of("couldn't create pipe for command", e);
    } finally {
      if (!started) {
        pipeline.detach();
      }
    }
  }

  private void connect(PipelineSyntax syntax, Plumbing plumbing) {
    if (features.contains(Feature.INPUT) && !syntax.redirects(StandardStream.STDIN)) {
      Descriptor.Pair pipe = Descriptor.pipe();
      input = pipe.writer();
      plumbing.connect(StandardStream.STDIN, plumbing.own(pipe.reader()));
    }
    if (features.contains(Feature.OUTPUT) && !syntax.redirects(StandardStream.STDOUT)) {
      Descriptor.Pair pipe = Descriptor.pipe();
      output = pipe.reader();
      plumbing.connect(StandardStream.STDOUT, plumbing.own(pipe.writer()));
    }
    if (features.contains(Feature.ERRORS) && !syntax.redirects(StandardStream.STDERR)) {
      // A file never fills up, and a lingering grandchild that holds it delays nobody.
      errors = FileChanges.openAnonymous();
      plumbing.connect(StandardStream.STDERR, errors);
    }
    for (Redirection redirection : syntax.redirections()) {
      plumbing.apply(redirection);
    }
  }

  private void launchAll(List<PipelineSyntax.Stage> stages, Plumbing plumbing) {
    Descriptor source = plumbing.end(StandardStream.STDIN);
    Descriptor errorSink = plumbing.end(StandardStream.STDERR);
    int last = stages.size() - 1;
    for (PipelineSyntax.Stage stage : stages.subList(0, last)) {
      Descriptor.Pair pipe = Descriptor.pipe();
      Descriptor next = plumbing.own(pipe.reader());
      Descriptor sink = plumbing.own(pipe.writer());
      launch(stage.words(), source, sink, stage.pipesErrors() ? sink : errorSink);
      source = next;
    }
    launch(stages.get(last).words(), source, plumbing.end(StandardStream.STDOUT), errorSink);
  }

  private void launch(
      List<String> words, Descriptor source, Descriptor sink, Descriptor errorSink) {
    List<String> command = new ArrayList<>(words);
    command.set(0, FileAccess.of(interp).expandHome(words.get(0)));
    Launch launch = Processes.describe(interp, command);
    launch.redirect(0, source).redirect(1, sink).redirect(2, errorSink);
    if (features.contains(Feature.OWN_GROUPS)) {
      launch.inNewProcessGroup();
    }
    processes.add(Processes.start(interp, launch, command.get(0)));
  }

  public List<ChildProcess> processes() {
    return Collections.unmodifiableList(processes);
  }

  /** Our end of the pipe that is read or written; null if there is none. */
  @Nullable Descriptor end(Direction side) {
    return side == Direction.READ ? output : input;
  }

  /**
   * Reads the output to its end and waits for the commands. An interrupt that throws kills them.
   */
  public PipelineResult complete() {
    boolean ended = false;
    try {
      String text = output == null || !output.isOpen() ? "" : decode(readInterruptibly(output));
      PipelineResult result = awaitAll(text);
      ended = true;
      return result;
    } finally {
      if (!ended) {
        kill();
        detach();
      }
    }
  }

  void kill() {
    processes.forEach(ChildProcess::killWithDescendants);
  }

  private byte[] readInterruptibly(Descriptor source) {
    EventLoop loop = EventLoop.of(interp);
    return FileAccess.readRest(source, () -> loop.awaitReadable(source));
  }

  private PipelineResult awaitAll(String outputText) {
    closeEnds();
    List<PipelineResult.Ending> endings = new ArrayList<>();
    for (ChildProcess process : processes) {
      endings.add(new PipelineResult.Ending(process.pid(), await(process)));
    }
    String errorText = errors == null ? "" : decode(contentOf(errors));
    release();
    return new PipelineResult(outputText, errorText, endings);
  }

  private ExitStatus await(ChildProcess process) {
    try {
      return EventLoop.of(interp).awaitEnd(process);
    } catch (PosixException e) {
      throw PosixErrors.of("error waiting for process to exit", e);
    }
  }

  /** Closes our ends, and leaves the commands running. They are reaped some time later. */
  public void detach() {
    closeEnds();
    DetachedPipelines.of(interp).add(this);
  }

  /** Reaps the commands that have ended. If that is all of them, it cleans up and returns true. */
  boolean tryFinish() {
    processes.removeIf(Pipeline::hasEnded);
    if (processes.isEmpty()) {
      release();
    }
    return processes.isEmpty();
  }

  private static boolean hasEnded(ChildProcess process) {
    try {
      return process.tryWait() != null;
    } catch (PosixException reapedElsewhere) {
      return true;
    }
  }

  void closeEnds() {
    close(input);
    close(output);
  }

  /** Passes on what was collected for channels, and closes the files. */
  void release() {
    close(errors);
    for (Map.Entry<Channel, Descriptor> relay : relays.entrySet()) {
      try (Descriptor file = relay.getValue()) {
        if (relay.getKey().isOpen()) {
          relay.getKey().output().write(contentOf(file));
        }
      }
    }
    relays = Map.of();
  }

  private static void close(@Nullable Descriptor descriptor) {
    if (descriptor != null) {
      descriptor.close();
    }
  }

  private static byte[] contentOf(Descriptor file) {
    file.seek(0, Descriptor.Origin.START);
    return FileAccess.readRest(file, () -> {});
  }

  private String decode(byte[] bytes) {
    return Lines.withNewlines(SystemEncoding.of(interp).decode(bytes));
  }
}
