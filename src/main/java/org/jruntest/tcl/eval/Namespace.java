package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.Glob;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A named group of commands, variables and further namespaces. */
public final class Namespace {
  private final Interp interp;
  private final @Nullable Namespace parent;
  private final String name;
  private final String fullName;
  final Scope scope;

  final NameTable<Variable> variables = new NameTable<>();
  final NameTable<CommandEntry> commands = new NameTable<>();
  private final NameTable<Namespace> children = new NameTable<>();
  private final List<String> exportPatterns = new ArrayList<>();
  private final List<Runnable> deletionHooks = new ArrayList<>();
  private List<Namespace> path = List.of();
  private @Nullable Value unknownHandler;
  @Nullable LazyNamespace lazyChild;

  private boolean deleted;

  /** How many frames run in it. A deleted namespace keeps its contents until they have ended. */
  private int activations;

  Namespace(Interp interp, @Nullable Namespace parent, String name) {
    this.interp = interp;
    this.parent = parent;
    this.name = name;
    this.fullName = parent == null ? "::" : parent.qualify(name);
    this.scope = new Scope(interp.watching(), fullName);
  }

  public Thing thing() {
    return new Thing(Thing.Kind.NAMESPACE, parent == null ? "" : parent.fullName, name);
  }

  Variable newVariable(String simpleName) {
    Variable variable = new Variable(simpleName, variables, null);
    variable.scope = scope;
    variables.put(simpleName, variable);
    return variable;
  }

  void noteCommand(String simpleName, Access access) {
    scope.watching().note(Thing.Kind.COMMAND, fullName, simpleName, access);
  }

  /** Tells any watcher that a script lists the members of the kind whose names match. */
  public void noteListing(Thing.Kind kind, String glob) {
    scope.watching().listed(kind, fullName, glob);
  }

  private @Nullable Namespace child(String simpleName) {
    scope.watching().note(Thing.Kind.NAMESPACE, fullName, simpleName, Access.READ);
    if (lazyChild != null && children.get(simpleName) == null) {
      lazyChild.missed(simpleName);
    }
    return children.get(simpleName);
  }

  Interp interp() {
    return interp;
  }

  public Namespace global() {
    return interp.globalNamespace();
  }

  public boolean isGlobal() {
    return parent == null;
  }

  public @Nullable Namespace parent() {
    return parent;
  }

  public String fullName() {
    return fullName;
  }

  /** The full name of a member. */
  public String qualify(String member) {
    return parent == null ? "::" + member : fullName + "::" + member;
  }

  public boolean isDeleted() {
    return deleted;
  }

  public List<Namespace> children() {
    noteListing(Thing.Kind.NAMESPACE, "*");
    return children.values();
  }

  /** The children, for a script that will see only those whose full names match. */
  public List<Namespace> children(String glob) {
    if (lazyChild != null) {
      lazyChild.listed(glob);
    }
    return children();
  }

  public List<CommandEntry> commands() {
    return commands("*");
  }

  /** The commands, for a script that will see only those whose names match. */
  public List<CommandEntry> commands(String glob) {
    noteListing(Thing.Kind.COMMAND, glob);
    return commands.values();
  }

  public List<Variable> variables() {
    return variables.values();
  }

  /** The command that has exactly this simple name here. */
  public @Nullable CommandEntry command(String simpleName) {
    noteCommand(simpleName, Access.READ);
    return commands.get(simpleName);
  }

  /** The variable that has exactly this simple name here, not following links. */
  public @Nullable Variable variable(String simpleName) {
    scope.note(simpleName, Access.TEST);
    return variables.get(simpleName);
  }

  /** The storage for a name relative to here, made if need be, as {@link Frame#storage}. */
  public Variable storage(Value variableName, String verb) {
    return VariableRef.of(variableName).createIn(this, verb);
  }

  /** The patterns of {@code namespace export}, which the caller may change. */
  public List<String> exportPatterns() {
    return exportPatterns;
  }

  public boolean exports(String commandName) {
    for (String pattern : exportPatterns) {
      if (Glob.matches(pattern, commandName)) {
        return true;
      }
    }
    return false;
  }

  /** The living namespaces of {@code namespace path}. */
  public List<Namespace> path() {
    List<Namespace> living = new ArrayList<>(path);
    living.removeIf(Namespace::isDeleted);
    return living;
  }

  public void setPath(List<Namespace> searched) {
    path = List.copyOf(searched);
    interp.hasPaths = true;
    interp.commandsChanged();
  }

  public @Nullable Value unknownHandler() {
    return unknownHandler;
  }

  public void setUnknownHandler(@Nullable Value handler) {
    unknownHandler = handler;
  }

  /** The namespace at a path that is absolute or relative to this one. */
  public @Nullable Namespace find(String namespacePath) {
    Namespace at = Names.isAbsolute(namespacePath) ? global() : this;
    for (String component : Names.components(namespacePath)) {
      at = at.child(component);
      if (at == null) {
        return null;
      }
    }
    return at;
  }

  /** As {@link #find}, but it is an error if there is none. */
  public Namespace require(String namespacePath) {
    Namespace found = namespacePath.isEmpty() && !isGlobal() ? null : find(namespacePath);
    if (found == null) {
      String where = Names.isAbsolute(namespacePath) ? "" : " in \"" + fullName + "\"";
      throw TclException.error(
          "namespace \"" + namespacePath + "\" not found" + where,
          "TCL",
          "LOOKUP",
          "NAMESPACE",
          namespacePath);
    }
    return found;
  }

  /** As {@link #find}, but makes the namespaces that are missing. */
  public Namespace create(String namespacePath) {
    Namespace at = Names.isAbsolute(namespacePath) ? global() : this;
    for (String component : Names.components(namespacePath)) {
      Namespace child = at.child(component);
      if (child == null) {
        child = new Namespace(interp, at, component);
        at.children.put(component, child);
      }
      at = child;
    }
    return at;
  }

  /** The namespace that the qualifiers of a member's name lead to from here. */
  public @Nullable Namespace ownerOf(String memberName) {
    int separator = memberName.lastIndexOf("::");
    return separator < 0 ? this : find(memberName.substring(0, separator + 2));
  }

  /** As {@link #ownerOf}, but makes the namespaces that are missing. */
  public Namespace createOwnerOf(String memberName) {
    int separator = memberName.lastIndexOf("::");
    return separator < 0 ? this : create(memberName.substring(0, separator + 2));
  }

  /** The command that a script running here means by the name. */
  public @Nullable CommandEntry resolveCommand(String commandName) {
    CommandEntry entry = commandBelow(commandName);
    for (int i = 0; entry == null && i < path.size(); i++) {
      entry = path.get(i).deleted ? null : path.get(i).commandBelow(commandName);
    }
    return entry != null || isGlobal() ? entry : global().commandBelow(commandName);
  }

  private @Nullable CommandEntry commandBelow(String commandName) {
    Namespace owner = ownerOf(commandName);
    return owner == null ? null : owner.command(Names.tail(commandName));
  }

  /** Defines a command here, in place of any with that name; imports of the old one get the new. */
  public CommandEntry define(String simpleName, Command command) {
    noteCommand(simpleName, Access.WRITE);
    CommandEntry entry = new CommandEntry(this, simpleName, command);
    CommandEntry old = commands.get(simpleName);
    if (old != null) {
      old.replaceWith(entry);
    }
    commands.put(simpleName, entry);
    // Call sites notice that a command was deleted. A new global one hides no other, but through a
    // path.
    if (parent != null || interp.hasPaths) {
      interp.commandsChanged();
    }
    return entry;
  }

  public void onDelete(Runnable hook) {
    deletionHooks.add(hook);
  }

  void enter() {
    activations++;
  }

  void leave() {
    if (--activations == 0 && deleted) {
      clear();
    }
  }

  /** Deletes the namespace. The global one only loses its contents. */
  public void delete() {
    if (deleted) {
      return;
    }
    noteListing(Thing.Kind.COMMAND, "*");
    noteListing(Thing.Kind.VARIABLE, "*");
    noteListing(Thing.Kind.NAMESPACE, "*");
    while (!deletionHooks.isEmpty()) {
      deletionHooks.remove(0).run();
    }
    deleted = parent != null;
    if (activations == 0 || parent == null) {
      clear();
    }
    leaveParent();
  }

  private void leaveParent() {
    if (parent != null) {
      parent.children.remove(name, this);
    }
    interp.commandsChanged();
  }

  private void clear() {
    activations++;
    for (Variable variable : variables.values()) {
      variable.unlink();
      VariableTraces.destroy(
          interp.globals(),
          new VariableRef(new VariableName(qualify(variable.name())), null),
          null,
          variable);
      variable.value = null;
      variable.detach();
    }
    for (CommandEntry entry : commands.values()) {
      entry.delete();
    }
    leaveParent();
    for (Namespace child : children.values()) {
      child.delete();
    }
    activations--;
  }
}
