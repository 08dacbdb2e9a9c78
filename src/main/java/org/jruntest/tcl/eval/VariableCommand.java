package org.jruntest.tcl.eval;

import org.jruntest.tcl.value.Value;

/** A prepared command that changes a variable by a value, and gives its new value. */
public abstract class VariableCommand extends Prepared {
  private final Place place;
  private final Node argument;

  protected VariableCommand(Place place, Node argument) {
    super(false);
    this.place = place;
    this.argument = argument;
  }

  /** The new value of a variable that has the old one, and that nothing observes. */
  public abstract Value change(Value old, Value argument);

  public abstract Value apply(Interp interp, VariableRef variable, Value value);

  @Override
  public final Value eval(Interp interp) {
    return apply(interp, place.resolve(interp), argument.eval(interp));
  }

  @Override
  public final void compile(Code code) {
    code.apply(this, place, argument);
  }
}
