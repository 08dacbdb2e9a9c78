package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Place;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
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

  private static final class Assignment extends Prepared {
    private final Place place;
    private final Node value;

    Assignment(Place place, Node value) {
      super(false);
      this.place = place;
      this.value = value;
    }

    @Override
    public Value eval(Interp interp) {
      return place.resolve(interp).set(interp.frame(), value.eval(interp));
    }
  }
}
