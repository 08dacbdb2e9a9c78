package org.jruntest.tcl.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** An interpreter's children, its aliases and its hidden commands. */
public final class Family {
  /** The name of the facility that any use of a child or of a hidden command may change. */
  public static final String FACILITY = "the child interpreters and hidden commands";

  private static final List<String> UNSAFE_COMMANDS =
      List.of(
          "cd",
          "encoding",
          "exec",
          "exit",
          "fconfigure",
          "file",
          "glob",
          "load",
          "open",
          "pwd",
          "socket",
          "source");

  final Interp interp;
  final Map<String, Alias> aliases = new LinkedHashMap<>();
  private final Map<String, CommandEntry> hidden = new LinkedHashMap<>();
  boolean safe;

  private final Map<String, Family> children = new LinkedHashMap<>();

  /** The parent's command for this interpreter; deleting it deletes the interpreter. */
  private @Nullable CommandEntry handle;

  private long uses;

  private Family(Interp interp) {
    this.interp = interp;
    interp.onClose(() -> List.copyOf(children.values()).forEach(Family::delete));
  }

  static Family of(Interp interp) {
    return interp.attachment(Family.class, Family::new);
  }

  /** A text that changes with each use of the facility; null while there is nothing in it. */
  public static @Nullable String describe(Interp interp) {
    Family family = of(interp);
    return family.children.isEmpty() && family.hidden.isEmpty() ? null : Long.toString(family.uses);
  }

  /** What happens inside a child is not watched, so every use counts as a change. */
  void noteUse() {
    interp.watching().note(Thing.Kind.FACILITY, "", FACILITY, Access.CHANGE);
    uses++;
  }

  Map<String, CommandEntry> hidden() {
    noteUse();
    return hidden;
  }

  Set<String> aliasNames() {
    interp.watching().listed(Thing.Kind.COMMAND, "::", "*");
    return aliases.keySet();
  }

  @Nullable Alias findAlias(String name) {
    // For a watcher, an alias is its command.
    interp.findCommand(name);
    return aliases.get(name);
  }

  Set<String> childNames() {
    noteUse();
    return children.keySet();
  }

  @Nullable Family find(List<Value> path) {
    Family at = this;
    for (int i = 0; i < path.size() && at != null; i++) {
      at.noteUse();
      at = at.children.get(path.get(i).toString());
    }
    return at;
  }

  Family require(Value path) {
    Family found = find(path.asList());
    if (found == null) {
      throw TclException.error(
          "could not find interpreter \"" + path + "\"", "TCL", "LOOKUP", "INTERP", path);
    }
    return found;
  }

  /** The path from here to the interpreter; null if that is no descendant. */
  @Nullable TclList pathTo(Interp descendant) {
    if (descendant == interp) {
      return TclList.EMPTY;
    }
    for (Map.Entry<String, Family> child : children.entrySet()) {
      TclList rest = child.getValue().pathTo(descendant);
      if (rest != null) {
        return new TclList.Builder().add(child.getKey()).addAll(rest).build();
      }
    }
    return null;
  }

  void adopt(String name, Family child, Command command) {
    children.put(name, child);
    child.interp.setRecursionLimit(interp.recursionLimit());
    child.handle = interp.define(name, command);
    child.handle.onDelete(
        () -> {
          children.remove(name);
          child.interp.close();
        });
  }

  void delete() {
    if (handle != null) {
      handle.delete();
    }
  }

  void makeSafe() {
    safe = true;
    UNSAFE_COMMANDS.forEach(name -> hide(name, name));
    interp.globals().set("auto_path", "");
    interp.globals().unset("tcl_library");
    interp.globals().unset("tcl_pkgPath");
    interp.globals().unset("env");
    Platform.withholdHostDetails(interp.globals());
    ChannelTable.of(interp).withholdStandardChannels();
    BackgroundErrors.of(interp)
        .setLastResort(
            message -> {
              CommandEntry handler = hidden.get("bgerror");
              if (handler != null) {
                interp.inFrame(
                    interp.globals(),
                    () -> interp.invoke(handler, new Value[] {Value.of("bgerror"), message}));
              }
            });
  }

  void hide(String name, String token) {
    CommandEntry entry = interp.globalNamespace().resolveCommand(name);
    if (Names.isQualified(token)) {
      throw TclException.error(
          "cannot use namespace qualifiers in hidden command token (rename)",
          "TCL",
          "VALUE",
          "HIDDENTOKEN");
    } else if (entry == null) {
      throw TclException.error(
          "unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    } else if (!entry.namespace().isGlobal()) {
      throw TclException.error(
          "can only hide global namespace commands (use rename then hide)",
          "TCL",
          "HIDE",
          "NON_GLOBAL");
    } else if (hidden().putIfAbsent(token, entry) != null) {
      throw TclException.error(
          "hidden command named \"" + token + "\" already exists", "TCL", "HIDE", "ALREADY_HIDDEN");
    }
    entry.hide();
  }

  void expose(String token, String name) {
    CommandEntry entry = hidden().get(token);
    if (Names.isQualified(name)) {
      throw TclException.error(
          "cannot expose to a namespace (use expose to toplevel, then rename)",
          "TCL",
          "EXPOSE",
          "NON_GLOBAL");
    } else if (entry == null) {
      throw TclException.error(
          "unknown hidden command \"" + token + "\"", "TCL", "LOOKUP", "HIDDENTOKEN", token);
    } else if (interp.globalNamespace().command(name) != null) {
      throw TclException.error(
          "exposed command \"" + name + "\" already exists", "TCL", "EXPOSE", "COMMAND_EXISTS");
    }
    hidden.remove(token);
    entry.reveal(name);
  }
}
