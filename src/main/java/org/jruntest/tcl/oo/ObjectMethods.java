package org.jruntest.tcl.oo;

import java.util.List;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The methods of {@code oo::object}. */
final class ObjectMethods {
  private ObjectMethods() {}

  static void install(TclClass root) {
    Members members = root.members;
    members.defineCore("destroy", true, ObjectMethods::destroy);
    members.defineCore("eval", false, ObjectMethods::eval);
    members.defineCore("unknown", false, ObjectMethods::unknown);
    members.defineCore("variable", false, ObjectMethods::variable);
    members.defineCore("varname", false, ObjectMethods::variableName);
    members.defineCore("<cloned>", false, Copying::copyNamespace);
  }

  private static Value destroy(MethodCall call) {
    call.arguments(0, 0, "");
    Value result;
    try {
      result = call.object.destruct();
    } catch (TclException e) {
      call.object.destroy();
      throw e;
    }
    call.object.destroy();
    return result;
  }

  private static Value eval(MethodCall call) {
    TclList script = call.arguments(1, Integer.MAX_VALUE, "arg ?arg ...?");
    Interp interp = call.interp();
    try {
      return interp.inNamespace(
          call.object.namespace,
          TclList.of(call.words),
          () -> interp.eval(script.size() == 1 ? script.get(0) : ListFormat.concat(script)));
    } catch (TclException e) {
      throw e.addContext(
          "in \""
              + (call.isFromOutside() ? call.object.name() : "my")
              + " eval\" script line "
              + e.trace().line());
    }
  }

  private static Value unknown(MethodCall call) {
    Value name = call.arguments(1, Integer.MAX_VALUE, "method ?arg ...?").get(0);
    List<String> known = MethodNames.of(call.object, !call.isFromOutside());
    if (known.isEmpty()) {
      throw Errors.lookup(
          "object \""
              + call.object.name()
              + "\" has no "
              + (call.isFromOutside() ? "visible methods" : "methods"),
          "METHOD",
          name);
    }
    int last = known.size() - 1;
    String others = last == 0 ? "" : String.join(", ", known.subList(0, last)) + " or ";
    throw Errors.lookup(
        "unknown method \"" + name + "\": must be " + others + known.get(last), "METHOD", name);
  }

  private static Value variable(MethodCall call) {
    Frame frame = call.interp().frame();
    for (Value name : call.arguments()) {
      if (Names.isQualified(name.toString())) {
        throw TclException.error(
            "variable name \"" + name + "\" illegal: must not contain namespace separator",
            "TCL",
            "UPVAR",
            "INVERTED");
      } else if (Names.elementStart(name.toString()) >= 0) {
        throw TclException.error(
            "can't define \"" + name + "\": name refers to an element in an array",
            "TCL",
            "UPVAR",
            "LOCAL_ELEMENT");
      }
      Variable variable = call.object.namespace.storage(name, "define");
      variable.declare();
      frame.link(name, variable);
    }
    return Value.EMPTY;
  }

  private static Value variableName(MethodCall call) {
    String name = call.arguments(1, 1, "varName").get(0).toString();
    Namespace namespace = call.object.namespace;
    Variable variable;
    try {
      variable =
          namespace.storage(
              Value.of(Names.isAbsolute(name) ? name : namespace.qualify(name)), "refer to");
    } catch (TclException e) {
      throw Errors.lookup(e.result().toString(), "VARIABLE", name);
    }
    if (!variable.isElement()) {
      variable.declare();
    }
    return Value.of(variable.fullName());
  }
}
