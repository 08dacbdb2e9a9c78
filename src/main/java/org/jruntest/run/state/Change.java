package org.jruntest.run.state;

import java.util.Objects;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.VariableStates;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Increments;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * One write, in a form that another interpreter can repeat.
 *
 * @param how {@link Access#WRITE}, or the kind of addition for which the value is the amount
 */
public record Change(Thing thing, Access how, @Nullable String value) {
  public static Change to(Thing thing, @Nullable String value) {
    return new Change(thing, Access.WRITE, value);
  }

  /** The addition that leads from one value to the other; null if none does. */
  static @Nullable Change between(
      Thing thing, Access how, @Nullable String from, @Nullable String to) {
    Value before = startOf(how, from);
    Value after = to == null ? null : VariableStates.scalarOf(to);
    if (before == null || after == null) {
      return null;
    }
    try {
      Value amount =
          switch (how) {
            case ADD_NUMBER -> Value.of(after.asBigInteger().subtract(before.asBigInteger()));
            case ADD_TEXT -> Value.of(after.toString().substring(before.length()));
            default ->
                after.asList().subList(before.asList().size(), after.asList().size()).toValue();
          };
      // Adding nothing may have been a failure, and does not reformat the value as a sum would.
      return amount.isEmpty() ? null : new Change(thing, how, amount.toString());
    } catch (TclException e) {
      return null;
    }
  }

  private static @Nullable Value startOf(Access how, @Nullable String state) {
    if (state == null) {
      return how == Access.ADD_NUMBER ? Value.FALSE : Value.EMPTY;
    }
    return VariableStates.scalarOf(state);
  }

  /**
   * The plain write that this comes to where the thing has the value; null if it cannot be added.
   */
  public @Nullable Change on(Supplier<@Nullable String> current) {
    if (how == Access.WRITE) {
      return this;
    }
    Value before = startOf(how, current.get());
    if (before == null) {
      return null;
    }
    Value amount = Value.of(Objects.requireNonNull(value));
    try {
      Value sum =
          switch (how) {
            case ADD_NUMBER -> Increments.sum(before, amount);
            case ADD_TEXT -> before.append(amount.toString());
            default ->
                new TclList.Builder().addAll(before.asList()).addAll(amount.asList()).toValue();
          };
      return to(thing, VariableStates.scalar(sum));
    } catch (TclException e) {
      return null;
    }
  }

  public Change mapped(UnaryOperator<String> mapping) {
    return value == null ? this : new Change(thing, how, mapping.apply(value));
  }
}
