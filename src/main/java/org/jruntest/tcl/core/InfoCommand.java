package org.jruntest.tcl.core;

import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.FrameContext;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Parameter;
import org.jruntest.tcl.eval.Procedure;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.parse.Parser;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** {@code info}. */
final class InfoCommand {
  private InfoCommand() {}

  static void fill(Ensemble table) {
    NameListings.fill(table);
    table.add(
        "args",
        "procname",
        (interp, args) ->
            Value.from(
                procedure(interp, args).parameters().stream().map(Parameter::name).toList()));
    table.add("body", "procname", (interp, args) -> Value.of(procedure(interp, args).body()));
    table.add("default", "procname arg varname", InfoCommand::defaultValue);
    table.add("exists", "varName", new ExistsCommand());
    table.add("complete", "command", (interp, args) -> Value.of(Parser.isComplete(args.string(0))));
    table.add("cmdcount", "", (interp, args) -> Value.of(interp.commandCount()));
    table.add("coroutine", "", (interp, args) -> Value.of(Coroutines.of(interp).runningName()));
    table.add("level", "?number?", InfoCommand::level);
    table.add("frame", "?number?", InfoCommand::frame);
    table.add("script", "?filename?", InfoCommand::script);
    table.add("hostname", "", (interp, args) -> Value.of(Platform.hostName()));
    table.add("nameofexecutable", "", (interp, args) -> Value.of(Platform.executable(interp)));
    table.add("library", "", InfoCommand::library);
    table.add("loaded", "?interp?", InfoCommand::loaded);
    table.add("sharedlibextension", "", (interp, args) -> Value.of(".so"));
    table.add("patchlevel", "", (interp, args) -> interp.globals().get("tcl_patchLevel"));
    table.add("tclversion", "", (interp, args) -> interp.globals().get("tcl_version"));
    table.add("errorstack", "?interp?", Unsupported.command("\"info errorstack\"; use errorInfo"));
    table.add("class", "?arg ...?", (interp, args) -> TclOo.info(interp, "::oo::InfoClass", args));
    table.add(
        "object", "?arg ...?", (interp, args) -> TclOo.info(interp, "::oo::InfoObject", args));
  }

  private static Procedure procedure(Interp interp, Args args) {
    Procedure procedure = interp.findProcedure(args.string(0));
    if (procedure == null) {
      throw TclException.error(
          "\"" + args.get(0) + "\" isn't a procedure", "TCL", "LOOKUP", "PROCEDURE", args.get(0));
    }
    return procedure;
  }

  private static Value defaultValue(Interp interp, Args args) {
    for (Parameter parameter : procedure(interp, args).parameters()) {
      if (args.get(1).is(parameter.name())) {
        interp
            .frame()
            .set(args.get(2), Objects.requireNonNullElse(parameter.fallback(), Value.EMPTY));
        return Value.of(parameter.fallback() != null);
      }
    }
    throw TclException.error(
        "procedure \"" + args.get(0) + "\" doesn't have an argument \"" + args.get(1) + "\"",
        "TCL",
        "LOOKUP",
        "ARGUMENT",
        args.get(1));
  }

  private static Value level(Interp interp, Args args) {
    Frame current = interp.frame();
    if (!args.has(0)) {
      return Value.of(current.level());
    }
    Frame frame = current.atLevel(absolute(args.integer(0), current.level()));
    if (frame == null || frame.level() == 0) {
      throw badLevel(args.get(0));
    }
    return frame.words().toValue();
  }

  private static Value frame(Interp interp, Args args) {
    List<CallStack.Call> calls = interp.stack().calls();
    if (!args.has(0)) {
      return Value.of(calls.size());
    }
    int level = absolute(args.integer(0), calls.size());
    if (level < 1 || level > calls.size()) {
      throw badLevel(args.get(0));
    }
    return describe(interp, calls.get(level - 1)).toValue();
  }

  private static TclDict describe(Interp interp, CallStack.Call call) {
    Procedure procedure = call.frame().procedure();
    String file = call.file();
    TclDict description =
        TclDict.EMPTY
            .with("type", file != null ? "source" : call.inProcedureBody() ? "proc" : "eval")
            .with("line", call.line());
    if (file != null) {
      description = description.with("file", interp.call("::file", "normalize", file));
    }
    description = description.with("cmd", call.site().text());
    FrameContext context = call.frame().context();
    if (context != null) {
      description = context.identify(description);
    } else if (procedure != null) {
      String name = procedure.fullName();
      description =
          name != null
              ? description.with("proc", name)
              : description.with("lambda", call.frame().words().get(1));
    }
    int level = call.frame().level();
    return level > 0 && interp.frame().atLevel(level) == call.frame()
        ? description.with("level", interp.frame().level() - level)
        : description;
  }

  private static int absolute(int level, int current) {
    return level > 0 ? level : current + level;
  }

  private static TclException badLevel(Value level) {
    return TclException.error("bad level \"" + level + "\"", "TCL", "LOOKUP", "LEVEL", level);
  }

  private static Value script(Interp interp, Args args) {
    if (args.has(0)) {
      interp.setScriptFile(args.string(0));
    }
    return Value.of(interp.scriptFile());
  }

  private static Value library(Interp interp, Args args) {
    Value library = interp.globals().find("tcl_library");
    if (library == null) {
      throw TclException.error(
          "no library has been specified for Tcl", "TCL", "LOOKUP", "VARIABLE", "tcl_library");
    }
    return library;
  }

  /** No interpreter can load native code, so each one's list is empty. */
  private static Value loaded(Interp interp, Args args) {
    if (args.has(0)) {
      Family.of(interp).require(args.get(0));
    }
    return Value.EMPTY;
  }
}
