package org.jruntest.tcl.eval;

import java.util.HashMap;
import java.util.Map;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * Makes procedures whose bodies are Java. Suites save a procedure as its {@code info args} and
 * {@code info body} and define it again later, so each has a real script for a body: a command that
 * runs the Java code in the frame that it is called from.
 */
final class JavaProcedures {
  private static final String RUNNER = "::jruntest::java_body";

  private final Map<String, Handler> bodies = new HashMap<>();

  private final Map<String, Procedure> originals = new HashMap<>();

  static JavaProcedures of(Interp interp) {
    return interp.attachment(JavaProcedures.class, JavaProcedures::new);
  }

  private JavaProcedures(Interp interp) {
    interp.define(RUNNER, "name", this::runInCurrentFrame);
  }

  Procedure create(String name, String formals, Handler handler) {
    String key = name;
    for (int version = 2; bodies.containsKey(key); version++) {
      key = name + "#" + version;
    }
    Source body = new Source(RUNNER + " " + ListFormat.quote(key));
    Procedure procedure = new Procedure(Parameter.parseAll(Value.of(formals)), body, handler);
    procedure.javaKey = key;
    originals.put(key, procedure);
    bodies.put(
        key, (interp, ignored) -> handler.run(interp, procedure.argumentsIn(interp.frame())));
    return procedure;
  }

  /** A new procedure like the one that was made under the key; null if there was none. */
  @Nullable Procedure copy(String key) {
    Procedure original = originals.get(key);
    return original == null ? null : original.copy();
  }

  private Value runInCurrentFrame(Interp interp, Args args) {
    Handler body = bodies.get(args.string(0));
    if (body == null) {
      throw TclException.error("this interpreter has no Java body for \"" + args.get(0) + "\"");
    }
    return body.run(interp, args);
  }
}
