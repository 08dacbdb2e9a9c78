package org.jruntest.run.script;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.framework.TclCommand;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Turns a script's using up of the heap or the stack into a Tcl error, and makes room again. */
final class Exhaustion {
  private static final int RESERVE_BYTES = 1 << 20;

  /** A variable of about this size is taken for the cause. */
  private static final long HOARD_BYTES = 10_000_000;

  private static final long ELEMENT_BYTES = 100;

  private final Interp interp;

  /** Held only to be let go when the heap is full. */
  private byte @Nullable [] reserve;

  private Exhaustion(Interp interp) {
    this.interp = interp;
  }

  static Exhaustion of(Interp interp) {
    return interp.attachment(Exhaustion.class, Exhaustion::new);
  }

  /** Runs the step. The errors arise here, so no {@code catch} in a script can hide them. */
  void guard(Runnable step) {
    try {
      reserve = reserve == null ? new byte[RESERVE_BYTES] : reserve;
      step.run();
    } catch (StackOverflowError e) {
      throw TclException.error(
          "out of stack space: a script or value is nested too deeply", "TCL", "LIMIT", "STACK");
    } catch (OutOfMemoryError e) {
      reserve = null;
      interp.stack().forgetFinished();
      List<String> freed = unsetHoards();
      throw TclException.error(
          "out of memory ("
              + e.getMessage()
              + "); the heap has "
              + (Runtime.getRuntime().maxMemory() >> 20)
              + " MB, which JRUNTEST_JAVA_OPTS=-XmxSIZE changes"
              + (freed.isEmpty() ? "" : "; unset to make room: " + Value.from(freed)),
          "TCL",
          "MEMORY");
    }
  }

  /** Scripts run at the global level, so what one has piled up would starve all that follow. */
  private List<String> unsetHoards() {
    List<String> freed = new ArrayList<>();
    for (Value name : interp.call(TclCommand.INFO, "globals").asList()) {
      Variable variable = interp.globals().peek(name);
      if (variable != null && isHoard(variable)) {
        if (variable.isArray()) {
          // Unsetting would first make a list of the elements.
          variable.makeArray().clear();
        }
        interp.globals().unset(name.toString());
        freed.add(name.toString());
      }
    }
    return freed;
  }

  private static boolean isHoard(Variable variable) {
    Value value = variable.value();
    if (value != null) {
      return weight(value) >= HOARD_BYTES;
    } else if (!variable.isArray()) {
      return false;
    }
    long bytes = variable.makeArray().size() * ELEMENT_BYTES;
    if (bytes < HOARD_BYTES) {
      for (Variable element : variable.definedElements()) {
        bytes += weight(Objects.requireNonNull(element.value()));
      }
    }
    return bytes >= HOARD_BYTES;
  }

  /** A rough count of bytes, for which no string of a list or dictionary is made. */
  private static long weight(Value value) {
    if (value.form() instanceof TclList list) {
      return weightOfElements(list);
    } else if (value.form() instanceof TclDict dict) {
      long bytes = 2L * dict.size() * ELEMENT_BYTES;
      return bytes >= HOARD_BYTES ? bytes : weightOfElements(dict.toList());
    }
    return value.length();
  }

  private static long weightOfElements(List<Value> elements) {
    long bytes = 0;
    for (Value element : elements) {
      bytes += ELEMENT_BYTES + (element.hasString() ? element.length() : 0);
    }
    return bytes;
  }
}
