package org.jruntest.run.state;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jruntest.expect.spawn.SpawnStates;
import org.jruntest.posix.PosixException;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.CommandStates;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.VariableStates;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.io.EnvArray;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.io.system.Environment;
import org.jruntest.tcl.oo.TclOo;
import org.jruntest.tcl.state.Thing;
import org.jruntest.tcl.value.TclException;
import org.jspecify.annotations.Nullable;

/** All of an interpreter's {@link Thing}s but its files: lists them, reads them and sets them. */
public final class InterpState {
  private static final char IN_ENVIRONMENT = 'v';

  private final Interp interp;
  private final VariableStates variables;
  private final CommandStates commands;
  private final SpawnStates spawns;
  private final ChannelTable channels;

  /** Looking at the state, or setting it, must not load TclOO. */
  private final TclOo objects;

  public InterpState(Interp interp) {
    this.interp = interp;
    this.variables = new VariableStates(interp);
    this.commands = CommandStates.of(interp);
    this.spawns = new SpawnStates(interp);
    this.channels = ChannelTable.of(interp);
    this.objects = TclOo.of(interp);
  }

  /** Has the locals of the frame and its callers count as things, and returns them. */
  public List<Thing> watchFrames(Frame innermost) {
    variables.watchFrames(innermost);
    List<Thing> locals = new ArrayList<>();
    variables.listLocals(locals::add);
    return locals;
  }

  /** Every thing that there is, with its value. */
  public Map<Thing, @Nullable String> snapshot() {
    try (Watching.Pause unused = interp.watching().pause()) {
      Map<Thing, @Nullable String> values = unreported();
      Consumer<Thing> add = thing -> values.put(thing, get(thing));
      for (Namespace namespace : commands.namespaces()) {
        variables.list(namespace.variables(), add);
        for (CommandEntry entry : namespace.commands()) {
          add.accept(new Thing(Thing.Kind.COMMAND, namespace.fullName(), entry.name()));
        }
      }
      for (String name : Environment.of(interp).variables().keySet()) {
        add.accept(new Thing(Thing.Kind.ENVIRONMENT, name));
      }
      Stream.concat(channels.names().stream(), spawns.ids().stream())
          .forEach(name -> add.accept(new Thing(Thing.Kind.CHANNEL, name)));
      return values;
    }
  }

  /** The things whose changes the interpreter does not report, with their values. */
  Map<Thing, @Nullable String> unreported() {
    try (Watching.Pause unused = interp.watching().pause()) {
      Map<Thing, @Nullable String> values = new LinkedHashMap<>();
      for (Facility facility : Facility.values()) {
        values.put(facility.thing(), facility.get(interp));
      }
      for (Namespace namespace : commands.namespaces()) {
        values.put(namespace.thing(), CommandStates.describe(namespace));
      }
      return values;
    }
  }

  /** The thing's value. No watcher hears of this. */
  public @Nullable String get(Thing thing) {
    try (Watching.Pause unused = interp.watching().pause();
        Watching.Pause unusedHold = objects.hold()) {
      return switch (thing.kind()) {
        case VARIABLE, ELEMENT, KEYS -> variables.get(thing);
        case COMMAND -> commands.getCommand(thing);
        case NAMESPACE -> commands.getNamespace(thing);
        case FACILITY -> Facility.of(thing).get(interp);
        case ENVIRONMENT -> {
          String value = Environment.of(interp).get(thing.name());
          yield value == null ? null : IN_ENVIRONMENT + value;
        }
        case CHANNEL -> channel(thing.name());
        case FILE -> throw new IllegalArgumentException(thing.toString());
      };
    }
  }

  private @Nullable String channel(String name) {
    String spawned = spawns.get(name);
    return spawned != null || channels.find(name) == null ? spawned : Thing.OPAQUE + name;
  }

  /** Makes a change that is no addition, and tells whether the thing now has the value. */
  public boolean apply(Change change) {
    try (Watching.Pause unused = objects.hold()) {
      return set(change.thing(), change.value());
    }
  }

  private boolean set(Thing thing, @Nullable String value) {

    if (Objects.equals(get(thing), value)) {
      return true;
    } else if (Thing.isOpaque(value)) {
      return false;
    }
    switch (thing.kind()) {
      case NAMESPACE -> commands.setNamespace(thing, value);
      case ENVIRONMENT ->
          EnvArray.put(interp, thing.name(), value == null ? null : value.substring(1));
      case CHANNEL -> setChannel(thing.name(), value);
      case COMMAND -> {
        return commands.setCommand(thing, value);
      }
      case FACILITY -> {
        return Facility.of(thing).set(interp, value);
      }
      default -> {
        return variables.set(thing, value);
      }
    }
    return true;
  }

  private void setChannel(String name, @Nullable String value) {
    spawns.set(name, value);
    Channel channel = channels.find(name);
    if (channel != null) {
      try {
        channels.close(channel);
      } catch (TclException | PosixException ignored) {
        // It is gone all the same, and the script that opened it no longer counts.
      }
    }
  }
}
