package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A formal parameter of a procedure. */
public record Parameter(String name, @Nullable Value fallback) {
  /** The parameters in the list that {@code proc} takes. */
  public static List<Parameter> parseAll(Value formals) {
    List<Parameter> parameters = new ArrayList<>();
    for (Value formal : formals.asList()) {
      parameters.add(parse(formal));
    }
    return parameters;
  }

  private static Parameter parse(Value formal) {
    TclList fields = formal.asList();
    if (fields.size() > 2) {
      throw malformed("too many fields in argument specifier \"" + formal + "\"");
    } else if (fields.isEmpty() || fields.get(0).isEmpty()) {
      throw malformed("argument with no name");
    }
    String name = fields.get(0).toString();
    if (Names.elementStart(name) >= 0) {
      throw malformed("formal parameter \"" + name + "\" is an array element");
    } else if (Names.isQualified(name)) {
      throw malformed("formal parameter \"" + name + "\" is not a simple name");
    }
    return new Parameter(name, fields.size() == 2 ? fields.get(1) : null);
  }

  private static TclException malformed(String message) {
    return TclException.error(message, "TCL", "OPERATION", "PROC", "FORMALARGUMENTFORMAT");
  }
}
