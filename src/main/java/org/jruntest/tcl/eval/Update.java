package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Increments;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A prepared command that makes a variable's new value from the old one and an argument. It does so
 * only while nothing traces the variable or watches its reads.
 */
public final class Update extends VariableCommand {
  /** How the value changes. */
  public enum Kind {
    INCREMENT,
    APPEND,
    APPEND_ELEMENT
  }

  private final Kind kind;
  private final Operands operands;

  private Update(Kind kind, Operands operands, Place place) {
    super(place, operands.size() == 2 ? operands.node(1) : Node.literal(Value.TRUE));
    this.kind = kind;
    this.operands = operands;
  }

  /** The general handler, with this as its prepared form. */
  public static PreparingHandler handler(Kind kind, Handler general) {
    return new PreparingHandler() {
      @Override
      public Value run(Interp interp, Args args) {
        return general.run(interp, args);
      }

      @Override
      public @Nullable Prepared prepare(Operands operands) {
        boolean fits = operands.size() == 2 || (operands.size() == 1 && kind == Kind.INCREMENT);
        Place place = fits ? operands.place(0) : null;
        return place == null ? null : new Update(kind, operands, place);
      }
    };
  }

  @Override
  public Value apply(Interp interp, VariableRef variable, Value more) {
    Frame frame = interp.stack.frame;
    Value old = variable.findUnobserved(frame);
    if (old == null) {
      return operands.call(interp, variable, more);
    }
    return variable.set(frame, change(old, more));
  }

  @Override
  public Value change(Value old, Value more) {
    return kind == Kind.INCREMENT
        ? Increments.sum(old, more)
        : kind == Kind.APPEND ? old.append(more.toString()) : old.asList().appended(more).toValue();
  }
}
