package org.jruntest.board;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One try at a remote operation that a script asked for, with all those that it is made of. */
final class Operation {
  /** What the script asked for. */
  enum Kind {
    LOAD,
    COMMAND,
    /** Copying a file from the board, or looking for one there. */
    FETCH,
    /** Copying a file to the board, deleting one or connecting. */
    OTHER
  }

  final Kind kind;

  /** Errors that count only if there is no further try. */
  final List<String> heldErrors = new ArrayList<>();

  int warnings;

  /** The part of it that is under way. */
  Recovery.Step step = Recovery.Step.WORK;

  private @Nullable Loss loss;
  private boolean started;
  private boolean repeatable;
  private boolean spoilt;

  Operation(Kind kind) {
    this.kind = kind;
  }

  /** Something may now run on the board that must not run twice. */
  void start() {
    started |= step == Recovery.Step.WORK;
  }

  /**
   * The first sign decides what follows. A later one comes from a caller, whose probe is better.
   */
  void note(Loss sign) {
    if (loss == null) {
      spoilt = step != Recovery.Step.CLEANING;
      repeatable = spoilt && !started;
      loss = sign;
    } else if (loss.board().name().equals(sign.board().name())) {
      loss = new Loss(loss.board(), loss.cause(), sign.probe());
    }
  }

  /** The board's own procedures have dealt with the loss. */
  void forgetLoss() {
    loss = null;
    spoilt = false;
    repeatable = false;
  }

  @Nullable Loss loss() {
    return loss;
  }

  /** Whether the loss came before the result was known. */
  boolean isSpoilt() {
    return spoilt;
  }

  boolean isRepeatable() {
    return repeatable;
  }
}
