package org.jruntest.tcl.oo;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One declaration of a method. Without a body it only says whether the name is exported. */
record Method(String name, boolean exported, Members declarer, @Nullable MethodBody body) {
  static final String CONSTRUCTOR = "<constructor>";
  static final String DESTRUCTOR = "<destructor>";

  MethodBody requireBody() {
    return Objects.requireNonNull(body);
  }
}
