package org.jruntest.board;

import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jruntest.framework.Doubt;
import org.jruntest.framework.Global;
import org.jruntest.framework.Globals;
import org.jruntest.framework.Hooks;
import org.jruntest.framework.Proc;
import org.jruntest.framework.Verbose;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Gets a run past a board that dies. Connections report a {@link Loss}; when the script's operation
 * has ended, the board is revived or replaced. The operation is then tried again, unless its
 * program or command may have started.
 */
public final class Recovery {
  /** What a command is run for. */
  public enum Step {
    WORK,
    /** It can be repeated without harm. */
    PREPARING,
    /** The result does not depend on it. */
    CLEANING
  }

  /** Where a board that stays dead gets its replacement. */
  @FunctionalInterface
  public interface Spares {
    /** Tells whether the board's name now stands for another machine. */
    boolean replace(Board board, String cause);
  }

  private final Interp interp;
  private final Revival revival;
  private final CopiedFiles copies;
  private Spares spares = (board, cause) -> false;
  private @Nullable Operation current;

  /** While it is set, whatever goes wrong is the caller's business. */
  private boolean standingBy;

  private boolean gaveNoResult;
  private @Nullable Runnable abandonment;
  private @Nullable Loss deferred;

  private Recovery(Interp interp) {
    this.interp = interp;
    this.revival = new Revival(interp);
    this.copies = new CopiedFiles(interp);
  }

  public static Recovery of(Interp interp) {
    return interp.attachment(Recovery.class, Recovery::new);
  }

  public void takeSparesFrom(Spares source) {
    spares = source;
  }

  /**
   * Has a board that needs more than a new connection left as it is. The action, which throws,
   * takes the place of another try.
   */
  public void deferWith(Runnable abandon) {
    abandonment = abandon;
  }

  public @Nullable Loss deferred() {
    return deferred;
  }

  /** Tells whether the board answers again, after a reboot if need be. */
  public boolean revive(Loss loss) {
    return standingBy(() -> revival.reconnect(loss) || revival.reboot(loss));
  }

  /** Sets up the machine that the board's name has come to stand for. */
  public void settleIn(Board board) {
    standingBy(
        () -> {
          Hooks.callIfDefined(interp, board.name() + "_init", board.name());
          copies.restore(board);
          return true;
        });
  }

  /** A connection has failed in a way that the board's death would explain. */
  public void report(Loss loss) {
    if (current != null) {
      current.note(loss);
    }
  }

  /** As {@link #report}, unless a connection has done so itself. */
  void suspect(Loss loss) {
    if (current != null && current.loss() == null) {
      current.note(loss);
    }
  }

  /** A command is about to be sent. */
  public void starting() {
    if (current != null) {
      current.start();
    }
  }

  /**
   * Whether the board should first show that it is alive. That fails sooner than a command would,
   * and can be repeated elsewhere.
   */
  public boolean wantsProofOf(Board board) {
    return current != null
        && (current.loss() != null
            || revival.hasGivenUpOn(board)
            || (current.kind == Operation.Kind.COMMAND && board.has("pool")));
  }

  /** Whether the running command only prepares or cleans up. */
  public boolean isChore() {
    return current != null && current.step != Step.WORK;
  }

  /** Runs commands that are not the script's own. */
  public <T> T during(Step step, Supplier<T> commands) {
    Operation operation = current;
    if (operation == null) {
      return commands.get();
    }
    Step outer = operation.step;
    operation.step = step;
    try {
      return commands.get();
    } finally {
      operation.step = outer;
    }
  }

  /** Whether an operation that began now would be one that a script asks for itself. */
  boolean isIdle() {
    return current == null && !standingBy;
  }

  /** Whether the last operation came to nothing for a lost board. */
  boolean hasFailed() {
    return gaveNoResult;
  }

  boolean isProbing() {
    return revival.isProbing();
  }

  CopiedFiles copies() {
    return copies;
  }

  /** Tells whether the error is kept back, since another try may make it void. */
  boolean holds(String error) {
    return current != null && current.isRepeatable() && current.heldErrors.add(error);
  }

  void countWarning() {
    if (current != null) {
      current.warnings++;
    }
  }

  /** A reboot loses connections on purpose, and whoever asks for it sees to the rest. */
  Value rebooting(Supplier<Value> reboot) {
    if (current != null) {
      release(current);
      current.forgetLoss();
    }
    return standingBy(reboot);
  }

  private <T> T standingBy(Supplier<T> work) {
    Operation interrupted = current;
    boolean before = standingBy;
    current = null;
    standingBy = true;
    try {
      return work.get();
    } finally {
      current = interrupted;
      standingBy = before;
    }
  }

  /** Does the operation. The predicate tells a result that a lost board would explain. */
  Value guard(Operation.Kind kind, Predicate<Value> failed, Supplier<Value> work) {
    if (!isIdle()) {
      return work.get();
    }
    gaveNoResult = false;
    for (boolean isRetry = false; ; ) {
      Operation operation = new Operation(kind);
      Value result = perform(operation, work);
      Loss loss = operation.loss();
      if (loss == null) {
        return result;
      }
      boolean spoilt = operation.isSpoilt() && failed.test(result);
      boolean repeatable = spoilt && operation.isRepeatable();
      Fate fate = standingBy(() -> recover(loss, repeatable));
      boolean worthATry = fate == Fate.REPLACED || (fate != Fate.DEAD && !isRetry);
      boolean mayBeGone = kind == Operation.Kind.FETCH && fate != Fate.ALIVE;
      if (!repeatable || !worthATry || mayBeGone) {
        release(operation);
        return spoilt ? unresolved(kind, loss, result) : result;
      }
      isRetry = fate != Fate.REPLACED;
      withdraw(operation, loss);
    }
  }

  private Value perform(Operation operation, Supplier<Value> work) {
    current = operation;
    try {
      return work.get();
    } catch (TclException e) {
      release(operation);
      throw e;
    } finally {
      current = null;
    }
  }

  private enum Fate {
    ALIVE,
    REBOOTED,
    REPLACED,
    DEAD
  }

  private Fate recover(Loss loss, boolean repeatable) {
    Board board = loss.board();
    if (revival.hasGivenUpOn(board)) {
      return Fate.DEAD;
    } else if (revival.reconnect(loss)) {
      return Fate.ALIVE;
    } else if (abandonment != null && (board.has("pool") || Revival.canReboot(board))) {
      deferred = loss;
      if (repeatable) {
        abandonment.run();
      }
      return Fate.DEAD;
    } else if (revival.reboot(loss)) {
      copies.restore(board);
      return Fate.REBOOTED;
    } else if (spares.replace(board, loss.cause())) {
      return Fate.REPLACED;
    }
    revival.giveUpOn(board);
    return Fate.DEAD;
  }

  /** The board has answered. */
  public void noteLifeOf(Board board) {
    revival.noteLifeOf(board);
  }

  private void release(Operation operation) {
    operation.heldErrors.forEach(error -> interp.call(Proc.PERROR, error));
    operation.heldErrors.clear();
  }

  /** What went wrong in a try that is repeated must not spoil the next result. */
  private void withdraw(Operation operation, Loss loss) {
    Globals globals = new Globals(interp);
    globals.set(Global.WARNCNT, Math.max(0, globals.number(Global.WARNCNT) - operation.warnings));
    operation.heldErrors.forEach(error -> Verbose.log(interp, 1, error));
    Verbose.log(interp, 1, "Trying again on " + loss.board().name() + ", after: " + loss.cause());
  }

  /** Suites invert "fail" for a program that should fail, so a load must not give that. */
  private Value unresolved(Operation.Kind kind, Loss loss, Value result) {
    Doubt.of(interp).raise();
    gaveNoResult = true;
    if (kind == Operation.Kind.COMMAND) {
      Messages.notice(loss.board(), loss.cause());
    }
    return kind == Operation.Kind.LOAD && LoadResult.outcomeOf(result).equals("fail")
        ? new LoadResult("unresolved", CommandResult.of(result).output()).toValue()
        : result;
  }
}
