package org.jruntest.tcl.core;

import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Code;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Node;
import org.jruntest.tcl.eval.Operands;
import org.jruntest.tcl.eval.Place;
import org.jruntest.tcl.eval.Prepared;
import org.jruntest.tcl.eval.PreparingHandler;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code info exists}. */
final class ExistsCommand implements PreparingHandler {
  @Override
  public Value run(Interp interp, Args args) {
    return Value.of(interp.frame().exists(args.get(0)));
  }

  @Override
  public @Nullable Prepared prepare(Operands operands) {
    Place place = operands.place(0);
    return place == null
        ? null
        : new Prepared(false) {
          @Override
          public Value eval(Interp interp) {
            return Value.of(place.resolve(interp).exists(interp.frame()));
          }

          @Override
          public void compile(Code code) {
            Node key = place.key();
            if (key == null) {
              code.call(this);
            } else {
              code.apply(
                  (interp, name) -> Value.of(place.element(name).exists(interp.frame())), key);
            }
          }
        };
  }
}
