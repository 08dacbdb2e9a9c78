package org.jruntest.tcl.eval;

import java.lang.reflect.Method;
import java.util.function.Consumer;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the use of a variable that was last found among a procedure's locals. The code goes
 * straight to that slot if the frame is of the same procedure and the value is bare.
 */
final class LocalCode {
  private static final Method SLOTS = Assembler.method(LocalCode.class, "slots");
  private static final Method HELD = Assembler.method(LocalCode.class, "held");
  private static final Method BARE = Assembler.method(LocalCode.class, "bare");
  private static final Method IS_VALUE = Assembler.method(LocalCode.class, "isValue");
  private static final Method STORE = Assembler.method(LocalCode.class, "store");

  private final Assembler out;
  private final Assembler.Local slots;
  private final Assembler.Local held;
  private final int slot;

  private LocalCode(Assembler out, LocalLayout layout, int slot) {
    this.out = out;
    this.slot = slot;
    this.slots = out.interp().constant(LocalLayout.class, layout).call(SLOTS).store(Object[].class);
    this.held = out.load(slots).number(slot).call(HELD).store(Object.class);
  }

  /** Adds the code for a bare local, where the variable may be one, and that for any other case. */
  static void use(
      Assembler out, VariableRef variable, Consumer<LocalCode> ifBare, Runnable otherwise) {
    LocalLayout layout = variable.key == null ? variable.name.layout : null;
    if (layout == null) {
      otherwise.run();
      return;
    }
    LocalCode local = new LocalCode(out, layout, variable.name.slot);
    out.load(local.held).call(IS_VALUE);
    out.branch(() -> ifBare.accept(local), otherwise);
  }

  void read() {
    out.load(held).call(BARE);
  }

  /** Stores the value that is on the stack, and leaves it there. */
  void write() {
    out.load(slots).number(slot).call(STORE);
  }

  // The rest is called by the code. Each is small enough for the JVM's first compiler to inline.

  static @Nullable Object[] slots(Interp interp, LocalLayout layout) {
    return interp.stack.frame.slotsOf(layout);
  }

  static @Nullable Object held(@Nullable Object[] slots, int slot) {
    return slot < slots.length ? slots[slot] : null;
  }

  static boolean isValue(@Nullable Object held) {
    return held instanceof Value;
  }

  static Value bare(Object held) {
    return (Value) held;
  }

  static Value store(Value value, Object[] slots, int slot) {
    slots[slot] = value;
    return value;
  }
}
