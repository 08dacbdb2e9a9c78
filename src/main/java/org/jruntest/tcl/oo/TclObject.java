package org.jruntest.tcl.oo;

import java.util.Objects;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** An object. It ends with its command or with its namespace. */
final class TclObject {
  private static final Value[] NO_WORDS = {};

  final ObjectSystem system;

  /** Later objects have higher numbers. */
  final int number;

  final Namespace namespace;
  final Members members = new Members(this, false);
  @Nullable TclClass asClass;

  /** Whether a filter is running, whose own calls of the object are then not filtered. */
  boolean filtering;

  private final CommandEntry command;
  private final CommandEntry my;
  private @Nullable TclClass type;
  private @Nullable ChainCache ownChains;
  private boolean destructorCalled;
  private boolean destroyed;

  TclObject(ObjectSystem system, int number, Namespace namespace, Namespace owner, String name) {
    this.system = system;
    this.number = number;
    this.namespace = namespace;
    this.command = owner.define(name, new ObjectCommand(this, true));
    this.my = namespace.define("my", new ObjectCommand(this, false));
    command.onDelete(this::deleteNamespace);
    namespace.onDelete(this::end);
  }

  String name() {
    return command.fullName();
  }

  TclClass type() {
    return Objects.requireNonNull(type);
  }

  void setClass(TclClass newType) {
    if (type != null && !members.mixins.contains(type)) {
      type.instances.remove(this);
    }
    type = newType;
    newType.instances.add(this);
  }

  /** True from the start of its destruction. */
  boolean isDestroyed() {
    return destroyed;
  }

  /** Calls a method as {@code my} would. */
  Value send(String method, TclList arguments) {
    return new ObjectCommand(this, false)
        .prepare(new TclList.Builder().add(name()).add(method).addAll(arguments).build().toValues())
        .run();
  }

  CallChain chain(@Nullable String method, CallChain.Kind kind) {
    ChainCache cache = type().chains;
    if (members.affectsCalls()) {
      ownChains = ownChains == null ? new ChainCache() : ownChains;
      cache = ownChains;
    }
    return cache.get(this, new ChainBuilder.Request(method, kind, filtering));
  }

  /** Runs the constructors, whose arguments start at the word {@code first}. */
  void construct(Value[] words, int first) {
    runSpecial(Method.CONSTRUCTOR, CallChain.Kind.CONSTRUCTOR, words, first);
  }

  /** Runs the destructors, the first time that it is called. */
  Value destruct() {
    if (destructorCalled) {
      return Value.EMPTY;
    }
    destructorCalled = true;
    return runSpecial(Method.DESTRUCTOR, CallChain.Kind.DESTRUCTOR, NO_WORDS, 0);
  }

  void skipDestructor() {
    destructorCalled = true;
  }

  private Value runSpecial(String method, CallChain.Kind kind, Value[] words, int first) {
    CallChain chain = chain(method, kind);
    return chain.hasTarget() ? new MethodCall(this, chain, 0, words, first).run() : Value.EMPTY;
  }

  void destroy() {
    if (!destroyed) {
      // Traces on the command come before the destructor.
      command.delete();
      deleteNamespace();
    }
  }

  private void deleteNamespace() {
    if (!destroyed) {
      namespace.delete();
    }
  }

  private void end() {
    Interp interp = system.interp;
    TclOo.noteUse(interp);
    destroyed = true;
    if (asClass != null) {
      asClass.destroyDependents();
    }
    try {
      if (!interp.isClosed()) {
        destruct();
      }
    } catch (TclException e) {
      BackgroundErrors.of(interp).report(e);
    }
    command.delete();
    my.delete();
    type().instances.remove(this);
    members.mixins.forEach(mixin -> mixin.instances.remove(this));
    if (asClass != null) {
      asClass.detach();
    }
    system.forget(this);
  }
}
