package org.jruntest.tcl.oo;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Handler;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The objects of one interpreter. */
final class ObjectSystem {
  final Interp interp;
  final Namespace home;
  final Namespace helpers;
  final TclClass rootClass;
  final TclClass classOfClasses;

  /** Changes with every definition, and so tells when a call chain is out of date. */
  int epoch;

  long revision;
  int nextNumber = 1;

  /** The lowest number of an object that was redefined or destroyed since the last checkpoint. */
  int oldestChanged = Integer.MAX_VALUE;

  private final Set<TclObject> living = new LinkedHashSet<>();

  /** Makes the two classes that every other object needs. */
  ObjectSystem(Interp interp) {
    this.interp = interp;
    try (Watching.Pause unused = TclOo.of(interp).hold()) {
      home = interp.globalNamespace().create("oo");
    }
    helpers = home.create("Helpers");
    rootClass = new TclClass(allocate("::oo::object", null));
    classOfClasses = new TclClass(allocate("::oo::class", null));
  }

  void install() {
    classOfClasses.setSuperclasses(List.of(rootClass));
    rootClass.object.setClass(classOfClasses);
    classOfClasses.object.setClass(classOfClasses);
    home.exportPatterns().add("[a-z]*");
    interp.globals().set("::oo::version", TclOo.VERSION);
    interp.globals().set("::oo::patchlevel", TclOo.VERSION);
    ObjectMethods.install(rootClass);
    Construction.install(classOfClasses);
    ContextCommands.install(this);
    Definition.install(this);
    DefinitionCommands.install(this);
    Slots.install(this);
    Copying.install(this);
    defineEnsemble("InfoObject", new Ensemble(new ObjectInfo(this)::fill));
    defineEnsemble("InfoClass", new Ensemble(new ClassInfo(this)::fill));
  }

  private void defineEnsemble(String name, Ensemble ensemble) {
    home.define(name, ensemble);
    Namespace parts = home.create(name);
    for (String subcommand : ensemble.names()) {
      parts.define(subcommand, Objects.requireNonNull(ensemble.subcommand(subcommand)));
    }
  }

  /** Defines a command whose use any watcher hears of. */
  void define(String name, String usage, Handler handler) {
    interp.define(
        name,
        usage,
        (in, args) -> {
          TclOo.noteUse(in);
          return handler.run(in, args);
        });
  }

  /** A new instance, whose constructor has not run. A name that is null is chosen here. */
  TclObject instantiate(TclClass type, @Nullable String name, @Nullable String namespaceName) {
    TclObject object = allocate(name, namespaceName);
    object.setClass(type);
    if (type.inherits(classOfClasses)) {
      new TclClass(object).setSuperclasses(List.of(rootClass));
    }
    return object;
  }

  private TclObject allocate(@Nullable String name, @Nullable String namespaceName) {
    Namespace current = interp.frame().namespace();
    Namespace owner = name == null ? null : current.createOwnerOf(name);
    if (name != null && owner != null && owner.command(Names.tail(name)) != null) {
      throw Errors.of(
          "can't create object \"" + name + "\": command already exists with that name",
          "OVERWRITE_OBJECT");
    }
    Namespace namespace =
        namespaceName != null && current.find(namespaceName) == null
            ? current.create(namespaceName)
            : numberedNamespace();
    namespace.setPath(List.of(helpers));
    TclObject object =
        new TclObject(
            this,
            nextNumber++,
            namespace,
            owner != null ? owner : Objects.requireNonNull(namespace.parent()),
            Names.tail(name != null ? name : namespace.fullName()));
    living.add(object);
    revision++;
    return object;
  }

  private Namespace numberedNamespace() {
    while (home.find("Obj" + nextNumber) != null) {
      nextNumber++;
    }
    return home.create("Obj" + nextNumber);
  }

  /** Notes that the object's definition changes. */
  void redefining(TclObject object) {
    epoch++;
    noteChange(object);
  }

  void forget(TclObject object) {
    living.remove(object);
    noteChange(object);
  }

  private void noteChange(TclObject object) {
    revision++;
    oldestChanged = Math.min(oldestChanged, object.number);
  }

  /** Removes the objects from this number on as if they had never been made. */
  void discardFrom(int number) {
    List<TclObject> doomed = living.stream().filter(object -> object.number >= number).toList();
    doomed.forEach(TclObject::skipDestructor);
    doomed.forEach(TclObject::destroy);
    nextNumber = number;
  }

  /** The object that the running script means by the name. */
  @Nullable TclObject find(Value name) {
    TclOo.noteUse(interp);
    CommandEntry entry = interp.findCommand(name.toString());
    return entry != null
            && entry.origin().command() instanceof ObjectCommand command
            && command.isPublic()
        ? command.object()
        : null;
  }

  TclObject require(Value name) {
    TclObject object = find(name);
    if (object == null) {
      throw Errors.lookup(name + " does not refer to an object", "OBJECT", name);
    }
    return object;
  }

  TclClass requireClass(Value name) {
    return requireClass(name, "\"" + name + "\" is not a class");
  }

  TclClass requireClass(Value name, String complaint) {
    TclClass found = require(name).asClass;
    if (found == null) {
      throw Errors.lookup(complaint, "CLASS", name);
    }
    return found;
  }
}
