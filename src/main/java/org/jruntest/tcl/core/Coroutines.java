package org.jruntest.tcl.core;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** An interpreter's coroutines, and the commands that make and suspend them. */
final class Coroutines {
  private static final String COROTYPE = "::tcl::unsupported::corotype";
  private static final String INJECT = "::tcl::unsupported::inject";

  private final Set<Coroutine> living = new LinkedHashSet<>();
  private @Nullable Coroutine running;

  private Coroutines(Interp interp) {
    interp.onClose(() -> List.copyOf(living).forEach(Coroutine::abandon));
  }

  static void install(Interp interp) {
    interp.define("coroutine", "name cmd ?arg ...?", (in, args) -> of(in).create(in, args));
    interp.define(
        "yield",
        "?returnValue?",
        (in, args) ->
            of(in).current("yield").suspend(() -> args.has(0) ? args.get(0) : Value.EMPTY, false));
    interp.define("yieldto", "command ?arg ...?", (in, args) -> of(in).yieldTo(in, args));
  }

  /** Defines Tcl's commands for debugging coroutines, unless a script has its own. */
  static void installUnsupported(Interp interp) {
    if (interp.findCommand(COROTYPE) == null) {
      interp.define(
          COROTYPE,
          "coroName",
          (in, args) -> Value.of(named(in, args, "get coroutine type of").state()));
    }
    if (interp.findCommand(INJECT) == null) {
      interp.define(
          INJECT,
          "coroName cmd ?arg1 arg2 ...?",
          2,
          Integer.MAX_VALUE,
          (in, args) -> {
            named(in, args, "inject a command into").inject(args.from(1).toValue());
            return Value.EMPTY;
          });
    }
  }

  private static Coroutine named(Interp interp, Args args, String action) {
    CommandEntry entry = interp.findCommand(args.string(0));
    if (entry != null && entry.command() instanceof Coroutine coroutine) {
      return coroutine;
    }
    throw TclException.error(
        "can only " + action + " a coroutine", "TCL", "LOOKUP", "COROUTINE", args.get(0));
  }

  static Coroutines of(Interp interp) {
    return interp.attachment(Coroutines.class, Coroutines::new);
  }

  String runningName() {
    return running == null ? "" : running.name();
  }

  /** Notes which coroutine runs from now on, and returns the one that did. */
  @Nullable Coroutine switchTo(@Nullable Coroutine next) {
    Coroutine previous = running;
    running = next;
    return previous;
  }

  void forget(Coroutine ended) {
    living.remove(ended);
  }

  private Coroutine current(String command) {
    if (running == null) {
      throw TclException.error(
          command + " can only be called in a coroutine", "TCL", "COROUTINE", "ILLEGAL_YIELD");
    }
    return running;
  }

  private Value create(Interp interp, Args args) {
    Namespace owner = ProcedureCommands.ownerOfNew(interp, args.string(0));
    Coroutine coroutine = new Coroutine(interp, this, owner, Names.tail(args.string(0)));
    living.add(coroutine);
    return coroutine.start(interp.findCommand(args.string(1)), args.from(1).toValues());
  }

  private Value yieldTo(Interp interp, Args args) {
    Coroutine coroutine = current("yieldto");
    Namespace namespace = interp.frame().namespace();
    if (namespace.isDeleted()) {
      throw TclException.error(
          "yieldto called in deleted namespace", "TCL", "COROUTINE", "YIELDTO_IN_DELETED");
    }
    return coroutine.suspend(
        () -> interp.invoke(namespace.resolveCommand(args.string(0)), args.from(0).toValues()),
        true);
  }
}
