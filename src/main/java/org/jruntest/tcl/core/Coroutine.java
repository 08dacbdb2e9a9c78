package org.jruntest.tcl.core;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jruntest.posix.ThreadStacks;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One coroutine. Java 17 has no continuations, so it runs on a thread of its own; that thread and
 * its resumer hand the interpreter back and forth, and never run at once.
 */
final class Coroutine implements Command {
  private static final long STACK_BYTES = ThreadStacks.upTo(64L << 20);

  /** Unwinds a suspended coroutine whose command is deleted. No script can catch it. */
  private static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Abandoned() {
      super(null, null, false, false);
    }
  }

  private final Interp interp;
  private final Coroutines all;
  private final CallStack stack;
  private final CommandEntry entry;
  private final Semaphore resumed = new Semaphore(0);
  private final Semaphore suspended = new Semaphore(0);

  /** What the side that gets the interpreter next does: give a value, or throw. */
  private Supplier<Value> handedOver = () -> Value.EMPTY;

  /** The commands that it runs when it is next resumed, last added first. */
  private final Deque<Value> injected = new ArrayDeque<>();

  private boolean running;
  private boolean finished;
  private boolean takesAnyArguments;

  Coroutine(Interp interp, Coroutines all, Namespace owner, String name) {
    this.interp = interp;
    this.all = all;
    this.stack = interp.newStack();
    this.entry = owner.define(name, this);
    entry.onDelete(this::abandon);
  }

  String name() {
    return entry.isDeleted() ? "" : entry.fullName();
  }

  /** Runs the command until it first yields. */
  Value start(@Nullable CommandEntry command, Value[] words) {
    Thread thread = new Thread(null, () -> runBody(command, words), "coroutine", STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    return resume(() -> Value.EMPTY);
  }

  private void runBody(@Nullable CommandEntry command, Value[] words) {
    resumed.acquireUninterruptibly();
    try {
      Value result = interp.invoke(command, words);
      handedOver = () -> result;
    } catch (Abandoned e) {
      handedOver = () -> Value.EMPTY;
    } catch (RuntimeException | Error e) {
      handedOver =
          () -> {
            throw e;
          };
    }
    finished = true;
    suspended.release();
  }

  @Override
  public Value call(Interp caller, Value[] words) {
    if (running) {
      throw TclException.error(
          "coroutine \"" + words[0] + "\" is already running", "TCL", "COROUTINE", "BUSY");
    } else if (words.length > 2 && !takesAnyArguments) {
      throw new WrongArguments(words, List.of(words[0].toString()), "?arg?");
    }
    TclList arguments = TclList.of(words).subList(1, words.length);
    return resume(
        () -> takesAnyArguments || arguments.isEmpty() ? arguments.toValue() : arguments.get(0));
  }

  private Value resume(Supplier<Value> resultOfYield) {
    entry.noteChange();
    CallStack outerStack = interp.stack();
    stack.continueFrom(outerStack);
    Coroutine outer = all.switchTo(this);
    interp.switchTo(stack);
    handedOver = resultOfYield;
    running = true;
    resumed.release();
    suspended.acquireUninterruptibly();
    running = false;
    interp.switchTo(outerStack);
    all.switchTo(outer);
    Supplier<Value> result = handedOver;
    if (finished) {
      entry.delete();
    } else if (entry.isDeleted()) {
      abandon();
    }
    return result.get();
  }

  /** Suspends this coroutine; its resumer then runs the action for its own result. */
  Value suspend(Supplier<Value> resultOfResume, boolean anyArguments) {
    takesAnyArguments = anyArguments;
    handedOver = resultOfResume;
    suspended.release();
    resumed.acquireUninterruptibly();
    Value result = handedOver.get();
    while (!injected.isEmpty()) {
      result = interp.eval(injected.pop());
    }
    return result;
  }

  /** "active", or the command that suspended it. */
  String state() {
    return running ? "active" : takesAnyArguments ? "yieldto" : "yield";
  }

  void inject(Value command) {
    if (running) {
      throw TclException.error(
          "can only inject a command into a suspended coroutine", "TCL", "COROUTINE", "ACTIVE");
    }
    injected.push(command);
  }

  /** Ends the coroutine, if it is suspended. */
  void abandon() {
    if (finished) {
      all.forget(this);
    } else if (!running) {
      resume(
          () -> {
            throw new Abandoned();
          });
      all.forget(this);
    }
  }
}
