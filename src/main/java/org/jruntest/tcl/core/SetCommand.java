package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Place;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
import org.jruntest.tcl.eval.VariableCommand;
import org.jruntest.tcl.eval.VariableRef;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code set}. */
final class SetCommand implements PreparingHandler {
  @Override
  public Value run(Interp interp, Args args) {
    Frame frame = interp.frame();
    return args.has(1) ? frame.set(args.get(0), args.get(1)) : frame.get(args.get(0));
  }

  @Override
  public @Nullable Prepared prepare(Operands operands) {
    Place place = operands.size() == 2 ? operands.place(0) : null;
    return place == null ? null : new Assignment(place, operands.node(1));
  }

  private static final class Assignment extends VariableCommand {
    Assignment(Place place, Node value) {
      super(place, value);
    }

    @Override
    public Value change(Value old, Value value) {
      return value;
    }

    @Override
    public Value apply(Interp interp, VariableRef variable, Value value) {
      return variable.set(interp.frame(), value);
    }
  }
}
