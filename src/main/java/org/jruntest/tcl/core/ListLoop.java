package org.jruntest.tcl.core;

import java.util.Locale;
import java.util.function.BiConsumer;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Flow;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Loop;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of {@code foreach} or {@code lmap}. */
final class ListLoop implements Loop {
  static final String USAGE = "varList list ?varList list ...? command";

  private final Interp interp;
  private final String command;
  private final TclList[] names;
  private final TclList[] lists;
  private final Value body;
  private final int rounds;
  private final String bodyName;

  ListLoop(Interp interp, Args args, String command) {
    if (args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    this.interp = interp;
    this.command = command;
    this.names = new TclList[args.size() / 2];
    this.lists = new TclList[names.length];
    this.body = args.last();
    this.bodyName = command.equals("lmap") ? "\"lmap\" body" : "\"foreach\" body";
    int most = 0;
    for (int i = 0; i < names.length; i++) {
      names[i] = args.list(2 * i);
      if (names[i].isEmpty()) {
        throw TclException.error(
            command + " varlist is empty",
            "TCL",
            "OPERATION",
            command.toUpperCase(Locale.ROOT),
            "NEEDVARS");
      }
      lists[i] = args.list(2 * i + 1);
      most = Math.max(most, (lists[i].size() + names[i].size() - 1) / names[i].size());
    }
    this.rounds = most;
  }

  /** Runs the loop, collecting the body's results if there is something to collect them in. */
  Value run(TclList.@Nullable Builder results) {
    if (results == null && interp.loopRunner() != null) {
      return runAll(interp);
    }
    for (int round = 0; round < rounds; round++) {
      Value result = run(round);
      if (result == Flow.BREAK) {
        break;
      } else if (ControlCommands.endsLoop(result)) {
        return result;
      } else if (results != null && result != Flow.CONTINUE) {
        results.add(result);
      }
    }
    return results == null ? Value.EMPTY : results.toValue();
  }

  @Override
  public int rounds() {
    return rounds;
  }

  @Override
  public Value body() {
    return body;
  }

  @Override
  public String script(int round) {
    StringBuilder script = new StringBuilder();
    forEachVariable(
        round, (name, value) -> script.append(Value.list("::set", name, value)).append('\n'));
    return script.append(body).toString();
  }

  @Override
  public Value run(int round) {
    assign(round);
    return runBody();
  }

  private Value runBody() {
    try {
      return interp.runLoopBody(body, bodyName);
    } catch (TclException e) {
      // Tcl treats the body as part of the script around it only within a procedure.
      throw interp.stack().isInProcedureBody()
          ? e
          : e.addContext("\"" + command + "\" body line " + e.trace().line());
    }
  }

  private void assign(int round) {
    if (names.length == 1 && names[0].size() == 1) {
      assign(names[0].get(0), lists[0].get(round));
      return;
    }
    forEachVariable(round, this::assign);
  }

  private void forEachVariable(int round, BiConsumer<Value, Value> action) {
    for (int i = 0; i < names.length; i++) {
      int width = names[i].size();
      for (int j = 0; j < width; j++) {
        int index = round * width + j;
        action.accept(names[i].get(j), index < lists[i].size() ? lists[i].get(index) : Value.EMPTY);
      }
    }
  }

  private void assign(Value name, Value value) {
    try {
      interp.frame().set(name, value);
    } catch (TclException e) {
      throw e.addContext("setting " + command + " loop variable \"" + name + "\"");
    }
  }
}
