package org.jruntest.tcl.core;

import java.util.List;
import java.util.stream.IntStream;
import org.jruntest.tcl.eval.Command;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A command made by {@code namespace ensemble}, which hands each subcommand to another command. */
final class NamespaceEnsemble implements Command {
  /** What {@code namespace ensemble configure} changes. */
  record Settings(
      TclDict map, TclList subcommands, TclList parameters, TclList unknown, boolean prefixes) {
    static Settings mapping(TclDict map) {
      return new Settings(map, TclList.EMPTY, TclList.EMPTY, TclList.EMPTY, true);
    }
  }

  private final Namespace namespace;
  private final CommandEntry entry;
  private Settings settings;

  /** Defines the ensemble of the namespace as the command {@code name} in {@code owner}. */
  NamespaceEnsemble(Namespace namespace, Settings settings, Namespace owner, String name) {
    this.namespace = namespace;
    this.settings = settings;
    this.entry = owner.define(name, this);
    namespace.onDelete(entry::delete);
  }

  Namespace namespace() {
    return namespace;
  }

  String fullName() {
    return entry.fullName();
  }

  Settings settings() {
    return settings;
  }

  void configure(Settings changed) {
    entry.noteChange();
    settings = changed;
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    return dispatch(interp, words, !settings.unknown().isEmpty());
  }

  private Value dispatch(Interp interp, Value[] words, boolean mayAskHandler) {
    int at = 1 + settings.parameters().size();
    if (words.length <= at) {
      List<String> usage = settings.parameters().toStrings();
      usage.add(0, words[0].toString());
      throw new WrongArguments(words, usage, "subcommand ?arg ...?");
    }
    String name = resolve(words[at].toString());
    if (name != null) {
      return forward(interp, targetOf(name), words, at, name);
    } else if (!mayAskHandler) {
      throw unknown(words[at]);
    }
    TclList supplied = askUnknownHandler(interp, words);
    return supplied.isEmpty()
        ? dispatch(interp, words, false)
        : forward(interp, supplied, words, at, words[at].toString());
  }

  private List<String> names() {
    if (!settings.subcommands().isEmpty()) {
      return settings.subcommands().toStrings();
    } else if (settings.map().size() > 0) {
      return IntStream.range(0, settings.map().size())
          .mapToObj(i -> settings.map().keyAt(i).toString())
          .toList();
    }
    return namespace.commands().stream()
        .map(CommandEntry::name)
        .filter(namespace::exports)
        .toList();
  }

  private @Nullable String resolve(String word) {
    List<String> names = names();
    if (names.contains(word)) {
      return word;
    }
    return settings.prefixes() ? Options.find(word, names.stream().distinct().toList()) : null;
  }

  private TclList targetOf(String name) {
    Value mapped = settings.map().get(name);
    return mapped != null
        ? mapped.asList()
        : TclList.of(Value.of(settings.subcommands().isEmpty() ? namespace.qualify(name) : name));
  }

  private Value forward(Interp interp, TclList target, Value[] words, int at, String name) {
    TclList all = TclList.of(words);
    Value[] call =
        new TclList.Builder()
            .addAll(target)
            .addAll(all.subList(1, at))
            .addAll(all.subList(at + 1, words.length))
            .build()
            .toValues();
    try {
      return interp.invoke(namespace.resolveCommand(call[0].toString()), call);
    } catch (WrongArguments e) {
      List<String> typed = all.subList(0, at).toStrings();
      typed.add(name);
      throw e.asTyped(call, target.size() + at - 1, words, typed);
    }
  }

  private TclList askUnknownHandler(Interp interp, Value[] words) {
    TclList call =
        new TclList.Builder()
            .addAll(settings.unknown())
            .add(fullName())
            .addAll(TclList.of(words).subList(1, words.length))
            .build();
    Value result;
    try {
      result = interp.evalWords(call);
    } catch (TclException e) {
      throw e.isError()
          ? e.addContext("ensemble unknown subcommand handler")
          : badHandlerCode(e.code(), call);
    }
    if (entry.isDeleted()) {
      throw TclException.error(
              "unknown subcommand handler deleted its ensemble",
              "TCL",
              "ENSEMBLE",
              "UNKNOWN_DELETED")
          .addContext("ensemble unknown subcommand handler");
    }
    try {
      return result.asList();
    } catch (TclException e) {
      e.trace().append("\n    while parsing result of ensemble unknown subcommand handler");
      throw e;
    }
  }

  private static TclException badHandlerCode(int code, TclList call) {
    TclException error =
        TclException.error(
            "unknown subcommand handler returned bad code: " + ReturnOptions.nameOfCode(code),
            "TCL",
            "ENSEMBLE",
            "UNKNOWN_RESULT");
    error.trace().append("\n    result of ensemble unknown subcommand handler: " + call.toValue());
    return error;
  }

  private TclException unknown(Value word) {
    List<String> names = names().stream().distinct().sorted().toList();
    if (names.isEmpty()) {
      return TclException.error(
          "unknown subcommand \""
              + word
              + "\": namespace "
              + namespace.fullName()
              + " does not export any commands",
          "TCL",
          "LOOKUP",
          "SUBCOMMAND",
          word);
    }
    return Ensemble.unknownSubcommand(
        settings.prefixes() ? "unknown or ambiguous" : "unknown", word, names);
  }
}
