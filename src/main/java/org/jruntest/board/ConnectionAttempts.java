package org.jruntest.board;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Tries to connect to a board three times, with a warning before each retry. */
public final class ConnectionAttempts {
  /** The spawn id that stands for no connection. */
  public static final Value NO_CONNECTION = Value.constant("-1");

  private static final int ATTEMPTS = 3;

  /** One try at connecting. */
  @FunctionalInterface
  public interface Attempt {
    /** Returns the spawn id; the exception's message is the cause of a failure. */
    String connect() throws IOException;
  }

  private ConnectionAttempts() {}

  /** Returns the spawn id, which is now the board's {@code fileid}, or -1 after an error. */
  public static Value open(Board board, String connection, Attempt attempt) {
    for (int tries = 1; ; tries++) {
      try {
        return board.set("fileid", attempt.connect());
      } catch (IOException e) {
        String failure = "cannot connect with " + connection + ": " + e.getMessage();
        if (tries == ATTEMPTS || Recovery.of(board.interp()).isProbing()) {
          Recovery.of(board.interp()).report(new Loss(board, failure, () -> probe(board)));
          Messages.error(board, failure);
          return NO_CONNECTION;
        }
        Messages.warning(board, failure + "; trying again");
      }
    }
  }

  /**
   * Starts a client program through {@code spawn}, which suites wrap, and which logs it. Returns
   * its spawn id, or fails as an {@link Attempt} does.
   */
  public static String spawnClient(Interp interp, List<String> words) throws IOException {
    try {
      Calls.call(interp, "spawn", TclList.from(words));
    } catch (TclException e) {
      throw new IOException(e.getMessage(), e);
    }
    return interp.frame().get("spawn_id").toString();
  }

  /** Whether the result of opening or spawning says that it failed. */
  public static boolean failed(Value spawnId) {
    return spawnId.isEmpty() || (spawnId.isLong() && spawnId.asLong() < 0);
  }

  private static void probe(Board board) throws IOException {
    if (failed(Dispatch.call(board.interp(), "open", board.name()))) {
      throw new IOException("there is no connection");
    }
    Dispatch.call(board.interp(), "close", board.name());
  }

  /**
   * Connects, to another member if a pool's is dead. A lone board is left to the script, which may
   * be waiting for it to boot.
   */
  static Value inPool(Board board, Supplier<Value> connect) {
    return board.has("pool")
        ? Recovery.of(board.interp())
            .guard(Operation.Kind.OTHER, ConnectionAttempts::failed, connect)
        : connect.get();
  }
}
