package org.jruntest.expect;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jruntest.posix.ExitStatus;
import org.jruntest.posix.Signal;
import org.jruntest.posix.SignalHandlers;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.io.event.EventLoop;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * The {@code trap} command. Actions run on the interpreter's thread, between commands or in a wait.
 */
public final class Traps {
  /** What a watcher calls these actions, together with that of {@code exit -onexit}. */
  public static final String FACILITY = "the handlers of signals and of exit";

  private static final String USAGE =
      "usage: trap [command or SIG_DFL or SIG_IGN] {list of signals}";
  private static final String DEFAULT = "SIG_DFL";
  private static final String IGNORE = "SIG_IGN";

  private static final Set<Signal> RESERVED =
      Set.of(
          Signal.SIGKILL,
          Signal.SIGSTOP,
          Signal.SIGSEGV,
          Signal.SIGBUS,
          Signal.SIGILL,
          Signal.SIGFPE);

  private final Session session;
  private final Map<Signal, Value> actions = new HashMap<>();
  private @Nullable SignalHandlers handlers;
  private @Nullable Signal inProgress;
  private boolean installsHandlers = true;

  Traps(Session session) {
    this.session = session;
  }

  Value command(Args args) {
    WordReader words = new WordReader(args);
    boolean passesCode = false;
    String question = null;
    for (String flag;
        (flag = words.acceptAny("-code", "-interp", "-max", "-name", "-number")) != null; ) {
      if (flag.equals("-code")) {
        passesCode = true;
      } else if (!flag.equals("-interp")) {
        question = flag;
      }
    }
    if (question != null) {
      words.requireEnd(USAGE);
      return describeProgress(question);
    }
    Value first = words.next(USAGE);
    if (!words.hasNext()) {
      noteRead();
      return actionOf(signal(first.toString()));
    }
    TclList signals = words.next().asList();
    words.requireEnd(USAGE);
    for (Value name : signals) {
      set(signal(name.toString()), first, passesCode);
    }
    if (installsHandlers && !first.is(DEFAULT) && !first.is(IGNORE)) {
      session.loop().expectWakeUps();
    }
    return Value.EMPTY;
  }

  void noteRead() {
    session.interp.watching().note(Thing.Kind.FACILITY, "", FACILITY, Access.READ);
  }

  private Value describeProgress(String flag) {
    // In Expect, even -max answers only for a signal in progress.
    if (inProgress == null) {
      throw TclException.error("no signal in progress");
    }
    return flag.equals("-name") ? Value.of(inProgress.shortName()) : Value.of(inProgress.number());
  }

  /** The signal with this name, or with the number that the text starts with. */
  public static @Nullable Signal findSignal(String text) {
    int number = LeadingNumber.integerOrZero(text);
    return number == 0 ? Signal.parse(text) : Signal.of(number);
  }

  private static Signal signal(String name) {
    Signal signal = findSignal(name);
    if (signal == null) {
      throw TclException.error("invalid signal " + name);
    }
    return signal;
  }

  private Value actionOf(Signal signal) {
    boolean exits = signal == Signal.SIGINT || signal == Signal.SIGTERM;
    return actions.getOrDefault(
        signal, Value.of(exits ? "exit " + ExitStatus.killedBy(signal).shellCode() : DEFAULT));
  }

  /**
   * Makes SIGINT and SIGTERM go through {@code exit}, once there is something to tidy up. Until
   * then the JVM ends at once with the same status, even in the middle of a blocking read.
   */
  public void armDefaults() {
    for (Signal signal : List.of(Signal.SIGINT, Signal.SIGTERM)) {
      if (!actions.containsKey(signal)) {
        set(signal, actionOf(signal), false);
      }
    }
  }

  void leaveSignalsAlone() {
    installsHandlers = false;
  }

  private void set(Signal signal, Value action, boolean passesCode) {
    if (RESERVED.contains(signal)) {
      throw TclException.error("cannot trap " + signal);
    }
    actions.put(signal, action);
    if (installsHandlers) {
      install(signal, action, passesCode);
    }
  }

  private void install(Signal signal, Value action, boolean passesCode) {
    if (handlers == null) {
      handlers = new SignalHandlers();
    }
    if (action.is(DEFAULT)) {
      handlers.restore(signal);
    } else if (action.is(IGNORE)) {
      handlers.ignore(signal);
    } else {
      EventLoop loop = session.loop();
      handlers.handle(
          signal,
          () -> {
            session.interp.interrupt(interp -> act(signal, action, passesCode));
            loop.wake();
          });
    }
  }

  private void act(Signal signal, Value action, boolean passesCode) {
    Signal outer = inProgress;
    inProgress = signal;
    try {
      session.interp.evalIn(session.interp.globals(), action);
    } catch (TclException e) {
      if (passesCode) {
        throw e;
      } else if (e.isError()) {
        BackgroundErrors.of(session.interp).report(e);
      }
    } finally {
      inProgress = outer;
    }
  }

  void close() {
    if (handlers != null) {
      handlers.close();
    }
  }

  public String describe() {
    return new TreeMap<>(actions).toString();
  }
}
