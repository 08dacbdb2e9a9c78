package org.jruntest.board;

import java.io.OutputStream;
import java.util.List;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A program or connection behind a spawn id. It is started and closed through the commands {@code
 * spawn}, {@code close} and {@code wait}, because suites wrap those.
 */
final class Spawned {
  /** The board's field for the pipeline that is behind its {@code fileid}, if one is. */
  static final String PIPELINE_FIELD = "fileid_origid";

  private static final Value NO_PROCESS = Value.constant("-1");
  private static final String WAIT_RESULT = "wait_result";

  /** What a program wrote, and whether it got to the end of it in time. */
  record Output(String text, boolean complete) {}

  private final Interp interp;
  private final Value id;
  private final @Nullable Value pipeline;

  private Spawned(Interp interp, Value id, @Nullable Value pipeline) {
    this.interp = interp;
    this.id = id;
    this.pipeline = pipeline;
  }

  /** The connection of a board that has one. */
  static Spawned of(Board board) {
    return new Spawned(board.interp(), Value.of(board.get("fileid")), board.find(PIPELINE_FIELD));
  }

  /** Evaluates a {@code spawn} command: suites rely on the substitutions in their command lines. */
  static Spawned onTerminal(Interp interp, String spawnCommand) {
    interp.eval(spawnCommand);
    return new Spawned(interp, interp.frame().get("spawn_id"), null);
  }

  /** Opens a pipeline and gives it a spawn id. */
  static Spawned onPipe(Interp interp, String pipeline, String mode, List<String> spawnOptions) {
    Value channel = interp.call("open", pipeline, mode);
    interp.evalWords(
        new TclList.Builder()
            .add("spawn")
            .addAll(TclList.from(spawnOptions))
            .add("-leaveopen")
            .add(channel)
            .build());
    return new Spawned(interp, interp.frame().get("spawn_id"), channel);
  }

  /** Returns the spawn id. */
  Value becomeConnectionOf(Board board) {
    if (pipeline == null) {
      board.unset(PIPELINE_FIELD);
    } else {
      board.set(PIPELINE_FIELD, pipeline);
    }
    return board.set("fileid", id);
  }

  Output collect(int seconds, @Nullable OutputStream copy, String timeoutWarning) {
    interp.frame().set("collected", "");
    Value end =
        interp.call(
            "expect",
            "-i",
            id,
            "-timeout",
            seconds,
            "-re",
            ".+",
            "append collected $expect_out(buffer); exp_continue -continue_timer",
            "eof",
            "list eof",
            "timeout",
            "list timeout");
    if (!end.is("eof")) {
      Messages.warning(interp, timeoutWarning);
    }
    return new Output(interp.frame().get("collected").toString(), end.is("eof"));
  }

  /**
   * Waits for a program whose output has ended. Death by a signal is 1, as is any failure of a
   * pipeline.
   */
  int exitStatus() {
    interp.call("close_wait_program", id, NO_PROCESS, WAIT_RESULT);
    if (pipeline != null) {
      return Calls.attempt(interp, "close", pipeline) == null ? 1 : 0;
    }
    Value result = interp.frame().get(WAIT_RESULT);
    Messages.verbose(interp, "waitres is " + result, 2);
    return statusIn(result.asList());
  }

  /** Reads what {@code wait} gives: process, spawn id, 0 or -1, status, and how it was killed. */
  private static int statusIn(TclList waited) {
    if (waited.size() < 4 || !waited.get(2).is("0")) {
      return -1;
    }
    return waited.size() > 4 && waited.get(4).is("CHILDKILLED") ? 1 : waited.get(3).asInt();
  }

  /** Ends the program if it still runs, and closes everything. */
  void stop() {
    Value processes =
        pipeline == null
            ? Calls.attempt(interp, "exp_pid", "-i", id)
            : Calls.attempt(interp, "pid", pipeline);
    interp.call("close_wait_program", id, processes == null ? NO_PROCESS : processes);
    if (pipeline != null) {
      Calls.attempt(interp, "close", pipeline);
    }
  }
}
