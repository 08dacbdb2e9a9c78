package org.jruntest.tcl.core;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Body;
import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
import org.jruntest.tcl.expr.Expressions;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code if}. Its whole form is checked before any body runs. */
final class IfCommand implements PreparingHandler {
  /** The conditions with their bodies, then any {@code else} body, and what is wrong after them. */
  private static final class Branches extends Prepared {
    private final Value[] conditions;
    private final Value[] bodies;
    private int count;
    private @Nullable Value otherwise;
    private @Nullable String fault;

    Branches(Args args) {
      super(true);
      conditions = new Value[args.size() / 2 + 1];
      bodies = new Value[conditions.length];
      int at = readBranch(args, 0);
      while (args.has(at) && args.get(at).is("elseif")) {
        at = readBranch(args, at + 1);
      }
      readElse(args, at);
    }

    private int readBranch(Args args, int start) {
      if (has(args, start, "no expression after")) {
        conditions[count++] = args.get(start);
        int body = args.has(start + 1) && args.get(start + 1).is("then") ? start + 2 : start + 1;
        if (has(args, body, "no script following")) {
          bodies[count - 1] = args.get(body);
          return body + 1;
        }
      }
      return args.size();
    }

    private void readElse(Args args, int start) {
      if (!args.has(start)) {
        return;
      }
      int body = args.get(start).is("else") ? start + 1 : start;
      if (args.has(body + 1)) {
        fault = "extra words after \"else\" clause in \"if\" command";
      } else if (has(args, body, "no script following")) {
        otherwise = args.get(body);
      }
    }

    private boolean has(Args args, int at, String complaint) {
      if (!args.has(at)) {
        fault = complaint + " \"" + args.last() + "\" argument";
      }
      return args.has(at);
    }

    @Override
    public Value eval(Interp interp) {
      int chosen = 0;
      while (chosen < count && !Expressions.test(interp, conditions[chosen])) {
        chosen++;
      }
      if (fault != null) {
        throw TclException.error("wrong # args: " + fault, "TCL", "WRONGARGS");
      }
      Value body = chosen < count ? bodies[chosen] : otherwise;
      return body == null ? Value.EMPTY : interp.runBody(body);
    }

    @Override
    public void compile(Code code) {
      if (fault != null) {
        code.call(this);
        return;
      }
      List<Node> tests = new ArrayList<>();
      List<Node> outcomes = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        tests.add(Expressions.whenNeeded(conditions[i]));
        outcomes.add(new Body(bodies[i]));
      }
      outcomes.add(otherwise == null ? Node.literal(Value.EMPTY) : new Body(otherwise));
      code.choose(tests, true, outcomes);
    }
  }

  @Override
  public @Nullable Prepared prepare(Operands operands) {
    Args literals = operands.literals();
    return literals == null ? null : new Branches(literals);
  }

  @Override
  public Value run(Interp interp, Args args) {
    return new Branches(args).eval(interp);
  }
}
