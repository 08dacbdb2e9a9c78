package org.jruntest.expect.race;

import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.eval.VariableTrace;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Waits for a script to read an element of {@code expect_out}, while that keeps its value. */
final class ElementWatch implements VariableTrace {
  private final Variable element;
  private final @Nullable Value value;
  private final Runnable onUse;
  private boolean dormant;

  private ElementWatch(Variable element, Runnable onUse) {
    this.element = element;
    this.value = element.value();
    this.onUse = onUse;
  }

  /** Watches the element in the current frame; null if there is none. */
  static @Nullable ElementWatch start(Interp interp, String key, Runnable onUse) {
    try (Watching.Pause unseen = interp.watching().pause()) {
      Variable element = interp.frame().peek(Value.of(Extent.ARRAY + "(" + key + ")"));
      if (element == null) {
        return null;
      }
      ElementWatch watch = new ElementWatch(element, onUse);
      element.addTrace(watch);
      return watch;
    }
  }

  /** While it is dormant, reading is no use of the value. */
  void setDormant(boolean dormant) {
    this.dormant = dormant;
  }

  @Override
  public boolean isPassive() {
    return true;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // A worker's state can be replaced without any trace.
  public void notice(Interp interp, Operation operation, String name, @Nullable String key) {
    if (operation == Operation.UNSET || (operation == Operation.READ && dormant)) {
      return;
    }
    try (Watching.Pause unseen = interp.watching().pause()) {
      element.removeTrace(this);
    }
    if (operation == Operation.READ && element.value() == value) {
      onUse.run();
    }
  }
}
