package org.jruntest.tcl.oo;

import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code self}, {@code next} and {@code nextto}. */
final class ContextCommands {
  private ContextCommands() {}

  static void install(ObjectSystem system) {
    system.define("::oo::Helpers::next", "?arg ...?", ContextCommands::next);
    system.define("::oo::Helpers::nextto", "?arg ...?", ContextCommands::nextTo);
    system.define("::oo::Helpers::self", "?arg ...?", ContextCommands::self);
  }

  private static MethodCall current(Interp interp, String command) {
    if (interp.frame().context() instanceof MethodCall call) {
      return call;
    }
    throw Errors.of(command + " may only be called from inside a method", "CONTEXT_REQUIRED");
  }

  private static Value next(Interp interp, Args args) {
    MethodCall call = current(interp, "next");
    return continueAt(call, call.index + 1, args, 1);
  }

  /** The later method has the same caller as this one, as far as {@code upvar} can tell. */
  private static Value continueAt(MethodCall call, int index, Args args, int first) {
    Interp interp = call.interp();
    return interp.inFrame(
        Objects.requireNonNull(interp.frame().caller()),
        () -> call.continueAt(index, args.wordArray(), first));
  }

  private static Value nextTo(Interp interp, Args args) {
    MethodCall call = current(interp, "nextto");
    if (!args.has(0)) {
      throw args.wrongCount("class ?arg...?");
    }
    TclClass wanted = call.object.system.require(args.get(0)).asClass;
    String quoted = "\"" + args.get(0) + "\"";
    if (wanted == null) {
      throw Errors.of(quoted + " is not a class", "CLASS_REQUIRED");
    }
    List<CallChain.Link> links = call.chain.links();
    boolean passed = false;
    for (int i = 0; i < links.size(); i++) {
      if (!links.get(i).isFilter() && links.get(i).method().declarer() == wanted.members) {
        if (i > call.index) {
          return continueAt(call, i, args, 2);
        }
        passed = true;
      }
    }
    throw passed
        ? Errors.of(
            call.chain.noun() + " implementation by " + quoted + " not reachable from here",
            "CLASS_NOT_REACHABLE")
        : Errors.of(
            call.chain.noun() + " has no non-filter implementation by " + quoted,
            "CLASS_NOT_THERE");
  }

  private static Value self(Interp interp, Args args) {
    MethodCall call = current(interp, "self");
    if (args.has(1)) {
      throw args.wrongCount("subcommand");
    }
    List<CallChain.Link> links = call.chain.links();
    return switch (args.has(0)
        ? Options.match(
            args.get(0),
            "subcommand",
            "call",
            "caller",
            "class",
            "filter",
            "method",
            "namespace",
            "next",
            "object",
            "target")
        : "object") {
      case "call" -> Value.list(call.chain.describe(), call.index);
      case "caller" -> caller(interp.frame().caller());
      case "class" -> declaringClass(call.method().declarer());
      case "filter" -> {
        Members declarer = requireFilter(call);
        yield Value.list(
            declarer.ofClass ? declarer.owner.name() : call.object.name(),
            declarer.kind(),
            call.method().name());
      }
      case "method" -> Value.of(call.method().name());
      case "namespace" -> Value.of(call.object.namespace.fullName());
      case "next" ->
          call.index + 1 < links.size() ? identify(links.get(call.index + 1)) : Value.EMPTY;
      case "target" -> {
        requireFilter(call);
        yield identify(links.stream().filter(link -> !link.isFilter()).findFirst().orElseThrow());
      }
      default -> Value.of(call.object.name());
    };
  }

  private static Value caller(@Nullable Frame frame) {
    if (frame != null && frame.context() instanceof MethodCall call) {
      return Value.list(
          call.method().declarer().owner.name(), call.object.name(), call.method().name());
    }
    throw Errors.of("caller is not an object", "CONTEXT_REQUIRED");
  }

  private static Value declaringClass(Members declarer) {
    if (!declarer.ofClass) {
      throw Errors.of("method not defined by a class", "UNMATCHED_CONTEXT");
    }
    return Value.of(declarer.owner.name());
  }

  private static Members requireFilter(MethodCall call) {
    Members declarer = call.link().filterDeclarer();
    if (declarer == null) {
      throw Errors.of("not inside a filtering context", "UNMATCHED_CONTEXT");
    }
    return declarer;
  }

  private static Value identify(CallChain.Link link) {
    return Value.list(link.method().declarer().owner.name(), link.method().name());
  }
}
