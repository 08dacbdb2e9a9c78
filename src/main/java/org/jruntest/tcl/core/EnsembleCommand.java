package org.jruntest.tcl.core;

import java.util.Objects;
import java.util.stream.Stream;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Names;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code namespace ensemble}. */
final class EnsembleCommand {
  private static final String[] SETTINGS = {
    "-map", "-namespace", "-parameters", "-prefixes", "-subcommands", "-unknown"
  };

  private EnsembleCommand() {}

  static void fill(Ensemble table) {
    table.add("create", "?option value ...?", EnsembleCommand::create);
    table.add("configure", "cmdname ?-option value ...? ?arg ...?", EnsembleCommand::configure);
    table.add("exists", "cmdname", EnsembleCommand::exists);
  }

  private static Value exists(Interp interp, Args args) {
    CommandEntry entry = interp.findCommand(args.string(0));
    Command command = entry == null ? null : entry.origin().command();
    return Value.of(command instanceof Ensemble || command instanceof NamespaceEnsemble);
  }

  /** The ensemble with the name. A builtin one is rebuilt as {@code ::tcl::NAME}, as Tcl has it. */
  static @Nullable NamespaceEnsemble makeConfigurable(Interp interp, String name) {
    CommandEntry found = interp.findCommand(name);
    if (found == null) {
      return null;
    }
    CommandEntry entry = found.origin();
    if (!(entry.command() instanceof Ensemble builtin)) {
      return entry.command() instanceof NamespaceEnsemble ensemble ? ensemble : null;
    }
    Namespace parts = interp.globalNamespace().create("::tcl::" + entry.name());
    TclDict map = TclDict.EMPTY;
    for (String subcommand : builtin.names()) {
      map =
          map.with(
              subcommand,
              parts
                  .define(subcommand, Objects.requireNonNull(builtin.subcommand(subcommand)))
                  .fullName());
    }
    return new NamespaceEnsemble(
        parts, NamespaceEnsemble.Settings.mapping(map), entry.namespace(), entry.name());
  }

  /**
   * For a name like {@code ::tcl::dict::get}, makes its namespace. Tells whether it is such a name.
   */
  static boolean revealParts(Interp interp, String name) {
    String owner = Names.qualifiers(Names.isAbsolute(name) ? name.substring(2) : name);
    return owner.startsWith("tcl::")
        && makeConfigurable(interp, "::" + owner.substring("tcl::".length())) != null;
  }

  private static Value create(Interp interp, Args args) {
    Namespace namespace = NamespaceCommand.current(interp);
    if (args.size() % 2 != 0) {
      throw args.wrongCount();
    } else if (namespace.isDeleted()) {
      throw TclException.error(
          "tried to manipulate ensemble of deleted namespace", "TCL", "ENSEMBLE", "DEAD");
    }
    String name = namespace.fullName();
    NamespaceEnsemble.Settings settings = NamespaceEnsemble.Settings.mapping(TclDict.EMPTY);
    for (int i = 0; i < args.size(); i += 2) {
      String option =
          Options.match(
              args.get(i),
              "option",
              "-command",
              "-map",
              "-parameters",
              "-prefixes",
              "-subcommands",
              "-unknown");
      if (option.equals("-command")) {
        name = args.string(i + 1);
      } else {
        settings = with(settings, option, args.get(i + 1), namespace);
      }
    }
    return Value.of(
        new NamespaceEnsemble(namespace, settings, namespace.createOwnerOf(name), Names.tail(name))
            .fullName());
  }

  private static Value configure(Interp interp, Args args) {
    if (args.size() > 2 && args.size() % 2 == 0) {
      throw args.wrongCount();
    }
    NamespaceEnsemble ensemble = require(interp, args.string(0));
    if (args.size() == 2) {
      return setting(ensemble, Options.match(args.get(1), "option", SETTINGS));
    } else if (args.size() == 1) {
      return Value.from(
          Stream.of(SETTINGS)
              .flatMap(option -> Stream.of(Value.of(option), setting(ensemble, option)))
              .toList());
    }
    NamespaceEnsemble.Settings settings = ensemble.settings();
    for (int i = 1; i < args.size(); i += 2) {
      settings =
          with(
              settings,
              Options.match(args.get(i), "option", SETTINGS),
              args.get(i + 1),
              NamespaceCommand.current(interp));
    }
    ensemble.configure(settings);
    return Value.EMPTY;
  }

  private static NamespaceEnsemble require(Interp interp, String name) {
    NamespaceEnsemble ensemble = makeConfigurable(interp, name);
    if (ensemble != null) {
      return ensemble;
    }
    interp.requireCommand(name);
    throw TclException.error(
        "\"" + name + "\" is not an ensemble command", "TCL", "LOOKUP", "ENSEMBLE", name);
  }

  private static Value setting(NamespaceEnsemble ensemble, String option) {
    NamespaceEnsemble.Settings settings = ensemble.settings();
    return Value.from(
        switch (option) {
          case "-map" -> settings.map();
          case "-parameters" -> settings.parameters();
          case "-prefixes" -> settings.prefixes();
          case "-subcommands" -> settings.subcommands();
          case "-unknown" -> settings.unknown();
          default -> ensemble.namespace().fullName();
        });
  }

  private static NamespaceEnsemble.Settings with(
      NamespaceEnsemble.Settings old, String option, Value value, Namespace context) {
    if (option.equals("-namespace")) {
      throw TclException.error("option -namespace is read-only", "TCL", "ENSEMBLE", "READ_ONLY");
    }
    return new NamespaceEnsemble.Settings(
        option.equals("-map") ? qualified(value.asDict(), context) : old.map(),
        option.equals("-subcommands") ? value.asList() : old.subcommands(),
        option.equals("-parameters") ? value.asList() : old.parameters(),
        option.equals("-unknown") ? value.asList() : old.unknown(),
        option.equals("-prefixes") ? value.asBoolean() : old.prefixes());
  }

  private static TclDict qualified(TclDict map, Namespace context) {
    TclDict result = map;
    for (int i = 0; i < map.size(); i++) {
      TclList target = map.valueAt(i).asList();
      if (target.isEmpty()) {
        throw TclException.error(
            "ensemble subcommand implementations must be non-empty lists",
            "TCL",
            "ENSEMBLE",
            "EMPTY_TARGET");
      } else if (!Names.isAbsolute(target.get(0).toString())) {
        result =
            result.with(
                map.keyAt(i),
                target.with(0, Value.of(context.qualify(target.get(0).toString()))).toValue());
      }
    }
    return result;
  }
}
