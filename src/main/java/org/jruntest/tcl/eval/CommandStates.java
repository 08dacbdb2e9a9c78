package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** Reads and sets commands and namespaces as the values of {@link Thing}s. */
public final class CommandStates {
  private static final char PROCEDURE = 'p';
  private static final char JAVA_PROCEDURE = 'j';
  private static final char BUILTIN = 'b';
  private static final char IMPORT = 'i';
  private static final char NAMESPACE = 'n';
  private static final char BEFORE_BODY = '\uffff';

  private final Interp interp;
  private final Map<String, Command> builtins = new HashMap<>();
  private final IdentityHashMap<Command, String> builtinNames = new IdentityHashMap<>();

  private CommandStates(Interp interp) {
    this.interp = interp;
    for (Namespace namespace : namespaces()) {
      for (CommandEntry entry : namespace.commands.values()) {
        if (!(entry.command instanceof Procedure)) {
          builtins.put(entry.fullName(), entry.command);
          builtinNames.put(entry.command, entry.fullName());
        }
      }
    }
  }

  /**
   * The first call must come before any script runs: the commands that exist then are those that
   * every interpreter has, under whatever name a script gives them.
   */
  public static CommandStates of(Interp interp) {
    return interp.attachment(CommandStates.class, CommandStates::new);
  }

  /** Every namespace, each after its parent. */
  public List<Namespace> namespaces() {
    List<Namespace> all = new ArrayList<>(List.of(interp.globalNamespace()));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children());
    }
    return all;
  }

  /** Whether the value can be set only once the other commands are there. */
  public static boolean isImport(@Nullable String state) {
    return state != null && state.charAt(0) == IMPORT;
  }

  public @Nullable String getCommand(Thing thing) {
    Namespace owner = interp.globalNamespace().find(thing.owner());
    CommandEntry entry = owner == null ? null : owner.commands.get(thing.name());
    if (entry == null) {
      return null;
    } else if (entry.traces != null) {
      return Thing.OPAQUE + "traced";
    }
    CommandEntry imported = entry.importedFrom();
    if (imported != null) {
      return IMPORT + imported.fullName();
    } else if (entry.command instanceof Procedure procedure) {
      return procedure.javaKey != null ? JAVA_PROCEDURE + procedure.javaKey : describe(procedure);
    }
    String builtin = builtinNames.get(entry.command);
    return builtin != null ? BUILTIN + builtin : Thing.OPAQUE + "command";
  }

  private static String describe(Procedure procedure) {
    TclList.Builder formals = new TclList.Builder();
    for (Parameter parameter : procedure.parameters()) {
      Value fallback = parameter.fallback();
      formals.add(
          fallback == null ? Value.list(parameter.name()) : Value.list(parameter.name(), fallback));
    }
    Source body = procedure.source();
    String heading =
        Value.list(formals.toValue(), Objects.requireNonNullElse(body.file(), ""), body.firstLine())
            .toString();
    return PROCEDURE + heading + BEFORE_BODY + body.text();
  }

  private static Procedure parseProcedure(String text) {
    int end = text.indexOf(BEFORE_BODY);
    TclList heading = Value.of(text.substring(0, end)).asList();
    String file = heading.get(1).isEmpty() ? null : heading.get(1).toString();
    return new Procedure(
        Parameter.parseAll(heading.get(0)),
        new Source(text.substring(end + 1), file, heading.get(2).asInt(), false));
  }

  /** Gives the command a value that is not opaque, and tells whether that could be done. */
  public boolean setCommand(Thing thing, @Nullable String state) {
    Namespace owner = interp.globalNamespace().find(thing.owner());
    if (state == null) {
      CommandEntry entry = owner == null ? null : owner.commands.get(thing.name());
      if (entry != null) {
        entry.traces = null;
        entry.delete();
      }
      return true;
    } else if (owner == null) {
      return false;
    }
    String text = state.substring(1);
    if (isImport(state)) {
      CommandEntry origin = interp.globalNamespace().resolveCommand(text);
      if (origin != null) {
        origin.importInto(owner, thing.name());
      }
      return origin != null;
    }
    Command command =
        switch (state.charAt(0)) {
          case PROCEDURE -> parseProcedure(text);
          case JAVA_PROCEDURE -> JavaProcedures.of(interp).copy(text);
          default -> builtins.get(text);
        };
    if (command != null) {
      owner.define(thing.name(), command);
    }
    return command != null;
  }

  public static String describe(Namespace namespace) {
    List<String> path = new ArrayList<>();
    for (Namespace searched : namespace.path()) {
      path.add(searched.fullName());
    }
    Value unknown = Objects.requireNonNullElse(namespace.unknownHandler(), Value.EMPTY);
    return NAMESPACE + Value.list(namespace.exportPatterns(), path, unknown).toString();
  }

  public @Nullable String getNamespace(Thing thing) {
    Namespace namespace = interp.globalNamespace().find(pathOf(thing));
    return namespace == null ? null : describe(namespace);
  }

  public void setNamespace(Thing thing, @Nullable String state) {
    Namespace global = interp.globalNamespace();
    if (state == null) {
      Namespace namespace = global.find(pathOf(thing));
      if (namespace != null) {
        namespace.delete();
      }
      return;
    }
    Namespace namespace = global.create(pathOf(thing));
    TclList fields = Value.of(state.substring(1)).asList();
    namespace.exportPatterns().clear();
    namespace.exportPatterns().addAll(fields.get(0).asList().toStrings());
    namespace.setPath(fields.get(1).asList().toStrings().stream().map(global::create).toList());
    namespace.setUnknownHandler(fields.get(2).isEmpty() ? null : fields.get(2));
  }

  private static String pathOf(Thing namespace) {
    return namespace.owner() + "::" + namespace.name();
  }
}
