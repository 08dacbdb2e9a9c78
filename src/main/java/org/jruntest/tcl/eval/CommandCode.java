package org.jruntest.tcl.eval;

import java.lang.reflect.Method;
import org.jruntest.tcl.value.Value;
import org.objectweb.asm.Label;

/**
 * Compiles commands. The code of each first checks that its name still means what it meant, and
 * otherwise leaves the command to its {@link CallSite}.
 */
final class CommandCode {
  private static final Method SETTLE = Assembler.method(Flow.class, "settle");
  private static final Method IS_MARKER = Assembler.method(Value.class, "isMarker");
  private static final Method RUN = Assembler.method(CallSite.class, "run");
  private static final Method CALL = Assembler.method(CallSite.class, "call");
  private static final Method BEGIN_PREPARED = Assembler.method(CallSite.class, "beginPrepared");
  private static final Method BEGIN_SHORTCUT = Assembler.method(CallSite.class, "beginShortcut");
  private static final Method ARGUMENTS = Assembler.method(Shortcut.class, "arguments");
  private static final Method HANDLE = Assembler.method(Handler.class, "run");
  private static final Method DEPTH = Assembler.method(CommandCode.class, "depth");
  private static final Method SUCCEED = Assembler.method(CommandCode.class, "succeed");
  private static final Method FAIL = Assembler.method(CommandCode.class, "fail");

  private final Code code;
  private final Assembler out;

  CommandCode(Code code) {
    this.code = code;
    this.out = code.out;
  }

  /** The result of the last command, or the first {@link Flow} marker. */
  void run(CallSite... commands) {
    Label end = new Label();
    for (int i = 0; i < commands.length; i++) {
      if (i > 0) {
        out.duplicate().call(IS_MARKER).jumpIf(true, end);
        out.drop();
      }
      runOne(commands[i]);
    }
    if (commands.length == 0) {
      code.constant(Value.EMPTY);
    }
    out.mark(end);
  }

  /** As between brackets, where a marker is thrown. */
  void evaluate(CallSite... commands) {
    out.interp();
    run(commands);
    out.call(SETTLE);
  }

  private void runOne(CallSite site) {
    if (!code.hasRoom() || !site.isSettled()) {
      interpret(site);
      return;
    }
    Assembler.Local depth = out.interp().call(DEPTH).store(int.class);
    Prepared prepared = site.prepared;
    if (prepared == null) {
      attempt(site, depth, () -> call(site));
    } else {
      out.constant(CallSite.class, site)
          .interp()
          .constant(Prepared.class, prepared)
          .call(BEGIN_PREPARED);
      out.branch(() -> attempt(site, depth, () -> prepared.compile(code)), () -> interpret(site));
    }
  }

  private void interpret(CallSite site) {
    out.constant(CallSite.class, site).interp().call(RUN);
  }

  private void attempt(CallSite site, Assembler.Local depth, Runnable command) {
    out.guard(
        command,
        thrown -> out.load(thrown).interp().load(depth).constant(CallSite.class, site).call(FAIL));
    out.interp().load(depth).call(SUCCEED);
  }

  private void call(CallSite site) {
    if (site.isLiteral()) {
      out.constant(Value[].class, site.literals);
    } else {
      out.values(site.literals.length, i -> code.value(site.word(i)));
    }
    Assembler.Local words = out.store(Value[].class);
    Runnable generally = () -> out.constant(CallSite.class, site).interp().load(words).call(CALL);
    Shortcut shortcut = site.shortcut;
    if (shortcut == null) {
      generally.run();
      return;
    }
    out.constant(CallSite.class, site)
        .interp()
        .constant(Shortcut.class, shortcut)
        .call(BEGIN_SHORTCUT);
    out.branch(
        () ->
            out.constant(Handler.class, shortcut.handler)
                .interp()
                .constant(Shortcut.class, shortcut)
                .load(words)
                .call(ARGUMENTS)
                .call(HANDLE),
        generally);
  }

  static int depth(Interp interp) {
    return interp.stack.depth;
  }

  static void succeed(Interp interp, int depth) {
    interp.stack.depth = depth;
  }

  static Throwable fail(Throwable thrown, Interp interp, int depth, CallSite site) {
    interp.stack.depth = depth;
    return thrown instanceof RuntimeException failure ? site.explain(failure) : thrown;
  }
}
