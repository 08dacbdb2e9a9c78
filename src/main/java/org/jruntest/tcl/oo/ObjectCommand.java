package org.jruntest.tcl.oo;

import java.util.List;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.Value;

/** An object's own command, or else its {@code my}, which also reaches what is not exported. */
record ObjectCommand(TclObject object, boolean isPublic) implements Command {
  @Override
  public Value call(Interp interp, Value[] words) {
    return prepare(words).run();
  }

  /** The start of the chain that the words call. */
  MethodCall prepare(Value[] words) {
    TclOo.noteUse(object.system.interp);
    String method = words.length < 2 ? null : words[1].toString();
    CallChain chain =
        object.chain(method, isPublic ? CallChain.Kind.PUBLIC : CallChain.Kind.PRIVATE);
    if (chain.hasTarget()) {
      return new MethodCall(object, chain, 0, words, chain.isUnknown() ? 1 : 2);
    }
    throw method == null
        ? new WrongArguments(words, List.of(words[0].toString()), "method ?arg ...?")
        : Errors.lookup(
            "impossible to invoke method \"" + method + "\": no defined method or unknown method",
            "METHOD",
            method);
  }
}
