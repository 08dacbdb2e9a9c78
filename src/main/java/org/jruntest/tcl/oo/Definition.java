package org.jruntest.tcl.oo;

import java.util.Objects;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.FrameContext;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A running {@code oo::define} or {@code oo::objdefine}. */
final class Definition implements FrameContext {
  static final String FOR_CLASSES = "::oo::define";
  static final String FOR_OBJECTS = "::oo::objdefine";

  private static final String UNKNOWN = "::oo::UnknownDefinition";
  private static final int NAME_SHOWN = 30;

  private final TclObject subject;
  private final String noun;

  private Definition(TclObject subject, String noun) {
    this.subject = subject;
    this.noun = noun;
  }

  static void install(ObjectSystem system) {
    system.define(
        FOR_CLASSES,
        "className arg ?arg ...?",
        (interp, args) ->
            new Definition(
                    system.requireClass(args.get(0), args.get(0) + " does not refer to a class")
                        .object,
                    "class")
                .run(FOR_CLASSES, args, 1));
    system.define(
        FOR_OBJECTS,
        "objectName arg ?arg ...?",
        (interp, args) ->
            new Definition(system.require(args.get(0)), "object").run(FOR_OBJECTS, args, 1));
    system.define(
        FOR_CLASSES + "::self",
        "arg ?arg ...?",
        (interp, args) ->
            new Definition(subject(interp), "class object").run(FOR_OBJECTS, args, 0));
    system.define(UNKNOWN, "?arg ...?", Definition::expandAbbreviation);
    system.home.create(FOR_CLASSES).setUnknownHandler(Value.of(UNKNOWN));
    system.home.create(FOR_OBJECTS).setUnknownHandler(Value.of(UNKNOWN));
  }

  /** The object that the running script defines. */
  static TclObject subject(Interp interp) {
    if (!(interp.frame().context() instanceof Definition definition)) {
      throw Errors.forbidden(
          "this command may only be called from within the context of an ::oo::define or ::oo::objdefine command");
    } else if (definition.subject.isDestroyed()) {
      throw Errors.forbidden("this command cannot be called when the object has been deleted");
    }
    return definition.subject;
  }

  static TclClass subjectClass(Interp interp) {
    TclClass type = subject(interp).asClass;
    if (type == null) {
      throw Errors.forbidden("attempt to misuse API");
    }
    return type;
  }

  static Members members(Interp interp, boolean ofClass) {
    return ofClass ? subjectClass(interp).members : subject(interp).members;
  }

  /** The class that the name means where the definition was begun. */
  static TclClass classNamed(ObjectSystem system, Value name, String complaint) {
    Frame frame = system.interp.frame();
    while (frame.context() instanceof Definition) {
      frame = Objects.requireNonNull(frame.caller());
    }
    return system.interp.inFrame(frame, () -> system.requireClass(name, complaint));
  }

  /** Runs a script, or one command, that starts at the argument {@code at}. */
  private Value run(String namespaceName, Args args, int at) {
    Interp interp = subject.system.interp;
    Namespace namespace = interp.globalNamespace().find(namespaceName);
    if (namespace == null) {
      throw Errors.forbidden("cannot process definitions; support namespace deleted");
    }
    return interp.inNamespace(
        namespace,
        args.words(),
        () -> {
          interp.frame().setContext(this);
          return args.has(at + 1) ? runCommand(interp, args, at) : runScript(interp, args.get(at));
        });
  }

  private Value runScript(Interp interp, Value script) {
    try {
      return interp.eval(script);
    } catch (TclException e) {
      throw e.addContext(describe() + " line " + e.trace().line());
    }
  }

  private static Value runCommand(Interp interp, Args args, int at) {
    CommandEntry command = complete(interp, args.string(at));
    Value name = command == null ? args.get(at) : Value.of(command.fullName());
    return Redirect.call(
        interp, interp.findCommand(name.toString()), TclList.of(name), args.wordArray(), at + 2);
  }

  private static Value expandAbbreviation(Interp interp, Args args) {
    if (!args.has(0)) {
      throw Errors.of("bad call of unknown handler", "BAD_UNKNOWN");
    }
    subject(interp);
    CommandEntry command = complete(interp, args.string(0));
    if (command == null) {
      throw Errors.lookup("invalid command name \"" + args.get(0) + "\"", "COMMAND", args.get(0));
    }
    return interp.invoke(command, args.from(0).with(0, Value.of(command.name())).toValues());
  }

  /** The command of the current namespace that the word is, or uniquely abbreviates. */
  private static @Nullable CommandEntry complete(Interp interp, String word) {
    Namespace namespace = interp.frame().namespace();
    String name =
        Options.find(word, namespace.commands().stream().map(CommandEntry::name).toList());
    return name == null ? null : namespace.command(name);
  }

  @Override
  public String describe() {
    return "in definition script for "
        + noun
        + " \""
        + ErrorTrace.abbreviate(subject.name(), NAME_SHOWN)
        + "\"";
  }
}
