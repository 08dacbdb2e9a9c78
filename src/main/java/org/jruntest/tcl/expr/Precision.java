package org.jruntest.tcl.expr;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.value.Doubles;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The setting behind {@code tcl_precision}, which an interpreter shares with its children. */
final class Precision implements VariableTrace {
  private static final String VARIABLE = "::tcl_precision";
  private static final int MOST_DIGITS = 17;

  int digits;

  static Precision of(Interp interp) {
    return interp.sharedAttachment(Precision.class, unused -> new Precision());
  }

  /** Ties the interpreter's variable to this setting. */
  void bind(Interp interp) {
    interp.globals().trace(VARIABLE, this);
  }

  /** The floating-point value, written with no more digits than the setting allows. */
  Value limit(Value real) {
    return digits == 0 ? real : Value.of(Doubles.format(real.asDouble(), digits));
  }

  @Override
  public void notice(Interp interp, Operation operation, String name, @Nullable String key) {
    switch (operation) {
      case READ -> interp.globals().set(VARIABLE, digits);
      case WRITE -> digits = validated(interp.globals().get(VARIABLE));
      case UNSET -> bind(interp);
      case ARRAY -> {}
    }
  }

  private static int validated(Value setting) {
    if (!setting.isLong() || setting.asLong() < 0 || setting.asLong() > MOST_DIGITS) {
      throw TclException.error("improper value for precision");
    }
    return setting.asInt();
  }
}
