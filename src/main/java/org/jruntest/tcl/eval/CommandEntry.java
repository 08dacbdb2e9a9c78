package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command under its present name. */
public final class CommandEntry {
  private Namespace namespace;
  private String name;
  final Command command;

  /** Newest first. The list is replaced, never changed, so that it can be walked while they run. */
  @Nullable List<CommandTrace> traces;

  /** Whether one of its traces is running, which then sees no further calls. */
  boolean tracing;

  private List<CommandEntry> importers = List.of();
  private @Nullable Runnable deletionHook;
  private boolean deleted;
  private boolean renaming;

  CommandEntry(Namespace namespace, String name, Command command) {
    this.namespace = namespace;
    this.name = name;
    this.command = command;
    if (command instanceof Procedure procedure) {
      procedure.entry = this;
    }
  }

  /** A command that stands for another. */
  private static final class Import implements Command {
    CommandEntry source;

    Import(CommandEntry source) {
      this.source = source;
    }

    @Override
    public Value call(Interp interp, Value[] words) {
      return interp.dispatch(follow(), words);
    }

    CommandEntry follow() {
      source.namespace.noteCommand(source.name, Access.READ);
      return source;
    }
  }

  public Namespace namespace() {
    return namespace;
  }

  public String name() {
    return name;
  }

  public String fullName() {
    return namespace.qualify(name);
  }

  public Command command() {
    return command;
  }

  /** Whether it is one of the procedures that are written in Java, and has no trace. */
  public boolean runsNoScript() {
    return traces == null && command instanceof Procedure procedure && procedure.javaKey != null;
  }

  public boolean isDeleted() {
    return deleted;
  }

  /** The command from which this one was imported, if it was. */
  public @Nullable CommandEntry importedFrom() {
    return command instanceof Import imported ? imported.source : null;
  }

  /** The command at the end of any imports. */
  public CommandEntry origin() {
    return command instanceof Import imported ? imported.follow().origin() : this;
  }

  public void importInto(Namespace importer) {
    importInto(importer, name);
  }

  void importInto(Namespace importer, String newName) {
    CommandEntry entry = importer.define(newName, new Import(this));
    importers = new ArrayList<>(importers);
    importers.removeIf(CommandEntry::isDeleted);
    importers.add(entry);
  }

  /** Sets what runs when the command is deleted or replaced. */
  public void onDelete(Runnable hook) {
    deletionHook = hook;
  }

  /** Tells any watcher that the command has changed in itself. */
  public void noteChange() {
    if (!deleted) {
      namespace.noteCommand(name, Access.CHANGE);
    }
  }

  public List<CommandTrace> traces() {
    return traces == null ? List.of() : traces;
  }

  public void addTrace(CommandTrace trace) {
    namespace.noteCommand(name, Access.CHANGE);
    List<CommandTrace> more = new ArrayList<>(traces());
    more.add(0, trace);
    traces = more;
    namespace.interp().commandsChanged();
  }

  public void removeTrace(CommandTrace trace) {
    namespace.noteCommand(name, Access.CHANGE);
    List<CommandTrace> fewer = new ArrayList<>(traces());
    fewer.remove(trace);
    traces = fewer.isEmpty() ? null : fewer;
    CommandTrace stepper = trace.stepper();
    if (stepper != null) {
      namespace.interp().unwatch(stepper);
    }
  }

  /** Gives the command a name that is free. Its traces see it under both. */
  public void rename(Namespace newNamespace, String newName) {
    Namespace oldNamespace = namespace;
    String oldName = name;
    moveTo(newNamespace, newName);
    namespace.commands.put(name, this);
    namespace.interp().commandsChanged();
    if (!renaming) {
      renaming = true;
      announce(oldNamespace.qualify(oldName), fullName());
      renaming = false;
    }
    oldNamespace.commands.remove(oldName, this);
    namespace.interp().commandsChanged();
  }

  /** Takes the command out of every script's sight, until {@link #reveal}. */
  public void hide() {
    unlist();
    namespace.interp().commandsChanged();
  }

  private void unlist() {
    namespace.noteCommand(name, Access.WRITE);
    namespace.commands.remove(name, this);
  }

  public void reveal(String globalName) {
    moveTo(namespace.global(), globalName);
    namespace.commands.put(name, this);
    namespace.interp().commandsChanged();
  }

  private void moveTo(Namespace newNamespace, String newName) {
    noteImporters();
    importers.forEach(CommandEntry::noteChange);
    namespace.noteCommand(name, Access.CHANGE);
    newNamespace.noteCommand(newName, Access.WRITE);
    namespace = newNamespace;
    name = newName;
  }

  /** Imports follow the command, so it matters to a watcher whether there are any. */
  private void noteImporters() {
    Interp interp = namespace.interp();
    if (interp.watching().reads != null && namespace.exports(name)) {
      for (Namespace other : CommandStates.of(interp).namespaces()) {
        if (other != namespace) {
          other.noteCommand(name, Access.TEST);
        }
      }
    }
  }

  public void delete() {
    if (!deleted) {
      noteImporters();
      deleted = true;
      announce(fullName(), "");
      traces = null;
      if (deletionHook != null) {
        deletionHook.run();
      }
      for (CommandEntry importer : importers) {
        importer.delete();
      }
    }
    unlist();
  }

  void replaceWith(CommandEntry successor) {
    successor.importers = importers;
    for (CommandEntry importer : importers) {
      ((Import) importer.command).source = successor;
    }
    importers = List.of();
    delete();
  }

  private void announce(String oldName, String newName) {
    if (traces == null) {
      return;
    }
    for (CommandTrace trace : traces) {
      try {
        if (traces().contains(trace)) {
          trace.renamed(namespace.interp(), oldName, newName);
        }
      } catch (TclException ignored) {
        // The change has been made, and a trace cannot undo it.
      }
    }
  }
}
