package org.jruntest.tcl.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command that calls another, with leading arguments, perhaps in another interpreter. */
final class Alias implements Command {
  final Interp target;
  final TclList prefix;
  private final CommandEntry entry;

  Alias(Family source, String name, Interp target, TclList prefix) {
    this.target = target;
    this.prefix = prefix;
    this.entry = source.interp.define(name, this);
    source.aliases.put(name, this);
    entry.onDelete(() -> source.aliases.remove(name, this));
    target.onClose(this::delete);
    if (leadsToItself()) {
      delete();
      throw TclException.error(
          "cannot define or rename alias \"" + name + "\": would create a loop",
          "TCL",
          "OPERATION",
          "INTERP",
          "ALIASLOOP");
    }
  }

  private boolean leadsToItself() {
    Set<Alias> seen = new HashSet<>();
    CommandEntry next = resolve();
    while (next != null && next.command() instanceof Alias alias && seen.add(alias)) {
      next = alias.resolve();
    }
    return seen.contains(this);
  }

  private @Nullable CommandEntry resolve() {
    return target.globalNamespace().resolveCommand(prefix.get(0).toString());
  }

  void delete() {
    entry.delete();
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    if (interp != target) {
      Family.of(interp).noteUse();
    }
    Value[] call =
        new TclList.Builder()
            .addAll(prefix)
            .addAll(TclList.of(words).subList(1, words.length))
            .build()
            .toValues();
    try {
      CommandEntry command = resolve();
      return command != null
          ? target.invoke(command, call)
          : target.inFrame(target.globals(), () -> target.invoke(call));
    } catch (WrongArguments e) {
      throw e.asTyped(call, prefix.size(), words, List.of(words[0].toString()));
    }
  }
}
