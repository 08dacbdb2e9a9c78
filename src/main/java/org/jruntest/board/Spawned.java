package org.jruntest.board;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jruntest.expect.spawn.Spawns;
import org.jruntest.framework.Proc;
import org.jruntest.framework.TclCommand;
import org.jruntest.framework.Verbose;
import org.jruntest.posix.Deadline;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.channel.Direction;
import org.jruntest.tcl.io.process.PipelineDevice;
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

  /**
   * The most characters that one program may write; a growing text needs room for several copies.
   */
  private static final int OUTPUT_LIMIT =
      (int) Math.min(256 << 20, Runtime.getRuntime().maxMemory() / 6);

  /** How many characters are kept of more than that. */
  private static final int KEPT_OF_FLOOD = 64 << 10;

  private static final Value NO_PROCESS = Value.constant("-1");
  private static final String WAIT_RESULT = "wait_result";

  /** What a program wrote, and whether it ended in time. */
  record Output(String text, boolean complete) {}

  private final Interp interp;
  private final Value id;
  private final @Nullable Value pipeline;

  private Spawned(Interp interp, Value id, @Nullable Value pipeline) {
    this.interp = interp;
    this.id = id;
    this.pipeline = pipeline;
  }

  /** Takes the connection away from a board that has one. */
  static Spawned takeFrom(Board board) {
    Spawned connection = of(board);
    board.unset("fileid");
    board.unset(PIPELINE_FIELD);
    return connection;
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

  /** Starts a pipeline whose programs lead process groups, and gives it a spawn id. */
  static Spawned onPipe(
      Interp interp, List<String> words, Direction side, List<String> spawnOptions) {
    Value channel = Value.of(PipelineDevice.open(interp, words, Set.of(side), true).name());
    TclList.Builder spawn = new TclList.Builder().add("spawn").addAll(TclList.from(spawnOptions));
    interp.evalWords(spawn.add("-leaveopen").add(channel).build());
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

  /**
   * Reads until the program has ended. If it takes too long or writes too much, that is reported,
   * and the caller must stop it.
   *
   * @param copy gets the bytes as the program wrote them
   */
  Output collect(int seconds, @Nullable Consumer<byte[]> copy, String timeoutWarning) {
    Deadline deadline = Deadline.afterSeconds(seconds);
    Spawns.Drained drained = drain(deadline, copy);
    if (drained.stop() == Spawns.Stop.LIMIT) {
      Messages.error(interp, "program stopped: it wrote more than " + OUTPUT_LIMIT + " characters");
      return new Output(drained.text().substring(0, KEPT_OF_FLOOD), false);
    }
    boolean ended = drained.stop() == Spawns.Stop.EOF && processes().awaitEnd(deadline);
    if (!ended) {
      Messages.warning(interp, timeoutWarning);
    }
    return new Output(drained.text(), ended);
  }

  /** An earlier {@code expect} may have seen the end of the output, which closes the spawn id. */
  private Spawns.Drained drain(Deadline deadline, @Nullable Consumer<byte[]> copy) {
    return ChannelTable.of(interp).find(id.toString()) == null
        ? new Spawns.Drained("", Spawns.Stop.EOF)
        : Spawns.of(interp).drain(id.toString(), deadline, OUTPUT_LIMIT, copy);
  }

  private Processes processes() {
    return Processes.behind(
        interp, id.toString(), pipeline == null ? List.of() : List.of(pipeline.toString()));
  }

  /** Closes a program that has ended. Death by a signal is 1, as is any failure of a pipeline. */
  int exitStatus() {
    interp.call(Proc.CLOSE_WAIT_PROGRAM, id, NO_PROCESS, WAIT_RESULT);
    if (pipeline != null) {
      return Calls.attempt(interp, TclCommand.CLOSE, pipeline) == null ? 1 : 0;
    }
    Value result = interp.frame().get(WAIT_RESULT);
    Verbose.say(interp, 2, "waitres is " + result);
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
    List<Integer> pids = processes().ids();
    interp.call(Proc.CLOSE_WAIT_PROGRAM, id, pids.isEmpty() ? NO_PROCESS : pids);
    if (pipeline != null) {
      Calls.attempt(interp, TclCommand.CLOSE, pipeline);
    }
  }
}
