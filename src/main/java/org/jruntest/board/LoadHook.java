package org.jruntest.board;

import java.util.List;
import java.util.function.Supplier;
import org.jruntest.framework.Proc;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Lets something stand between {@code remote_load} and the board, as the cache of loads does. */
public final class LoadHook {
  /** Decides whether a load happens. */
  public interface Interceptor {
    /** The words are those of {@code remote_load}: the board, the program, and any more. */
    Value load(List<String> words, String script, Supplier<Value> realLoad);

    /** An operation such as {@code exec} is about to be done on the board. */
    void dispatching(Board board, String operation);
  }

  private @Nullable Interceptor interceptor;
  private String script = "";

  private LoadHook() {}

  public static LoadHook of(Interp interp) {
    return interp.attachment(LoadHook.class, unused -> new LoadHook());
  }

  public void install(Interceptor newInterceptor) {
    interceptor = newInterceptor;
  }

  /** Names the running test script. Suites overwrite the variables that do so. */
  public void enterScript(String path) {
    script = path;
  }

  Value load(Interp interp, Args args) {
    Supplier<Value> real =
        () ->
            Recovery.of(interp)
                .guard(
                    Operation.Kind.LOAD,
                    result -> !LoadResult.outcomeOf(result).equals("pass"),
                    () -> Calls.call(interp, Proc.CALL_REMOTE, args.from(0), "", "load"));
    return interceptor == null
        ? real.get()
        : interceptor.load(args.from(0).toStrings(), script, real);
  }

  void dispatching(Board board, String operation) {
    if (interceptor != null) {
      interceptor.dispatching(board, operation);
    }
  }
}
