package org.jruntest.tcl.core;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Namespace;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.BackgroundErrors;
import org.jruntest.tcl.io.channel.Channel;
import org.jruntest.tcl.io.channel.ChannelTable;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** {@code interp}, and the commands that stand for child interpreters. */
final class InterpCommand {
  /** An operation on one interpreter, offered both by {@code interp} and by its own command. */
  private interface Operation {
    Value run(Family subject, TclList arguments);
  }

  /** A subcommand that starts with an interpreter's path, unless that is implied. */
  private record Subcommand(String name, String usage, Operation operation) {}

  private final Family family;
  private final UnaryOperator<Interp> childFactory;

  InterpCommand(Interp interp, UnaryOperator<Interp> childFactory) {
    this.family = Family.of(interp);
    this.childFactory = childFactory;
  }

  private List<Subcommand> onOneInterpreter() {
    return List.of(
        new Subcommand("aliases", "", (subject, args) -> Value.from(subject.aliasNames())),
        new Subcommand("hidden", "", (subject, args) -> Value.from(subject.hidden().keySet())),
        new Subcommand("issafe", "", (subject, args) -> Value.of(subject.safe)),
        new Subcommand("eval", "arg ?arg ...?", InterpCommand::eval),
        new Subcommand(
            "hide",
            "cmdName ?hiddenCmdName?",
            trusted(
                "hide commands",
                (subject, args) ->
                    subject.hide(args.get(0).toString(), args.get(args.size() - 1).toString()))),
        new Subcommand(
            "expose",
            "hiddenCmdName ?cmdName?",
            trusted(
                "expose commands",
                (subject, args) ->
                    subject.expose(args.get(0).toString(), args.get(args.size() - 1).toString()))),
        new Subcommand(
            "marktrusted", "", trusted("mark trusted", (subject, args) -> subject.safe = false)),
        new Subcommand(
            "invokehidden", "?-namespace ns? ?-global? ?--? cmd ?arg ...?", this::invokeHidden),
        new Subcommand("recursionlimit", "?newlimit?", this::recursionLimit),
        new Subcommand("bgerror", "?cmdPrefix?", InterpCommand::backgroundErrorHandler));
  }

  void fill(Ensemble table) {
    for (Subcommand subcommand : onOneInterpreter()) {
      boolean pathIsOptional =
          subcommand.usage().isEmpty() && !subcommand.name().equals("marktrusted");
      table.add(
          subcommand.name(),
          pathIsOptional ? "?path?" : ("path " + subcommand.usage()).strip(),
          (interp, args) -> subcommand.operation().run(subject(args), args.from(1)));
    }
    table.add("create", "?-safe? ?--? ?path?", this::create);
    table.add("delete", "?path ...?", this::delete);
    table.add(
        "exists",
        "?path?",
        (interp, args) -> Value.of(!args.has(0) || family.find(args.list(0)) != null));
    table.add("children", "?path?", (interp, args) -> Value.from(subject(args).childNames()));
    table.add("slaves", "?path?", (interp, args) -> Value.from(subject(args).childNames()));
    table.add("alias", "slavePath slaveCmd ?masterPath masterCmd? ?arg ...?", this::alias);
    table.add("target", "path alias", this::target);
    table.add("share", "srcPath channelId destPath", (interp, args) -> passChannel(args, true));
    table.add("transfer", "srcPath channelId destPath", (interp, args) -> passChannel(args, false));
    for (String name : List.of("cancel", "debug", "limit")) {
      table.add(name, "?arg ...?", Unsupported.command("\"interp " + name + "\""));
    }
  }

  private void fillForChild(Ensemble table, Family child) {
    for (Subcommand subcommand : onOneInterpreter()) {
      table.add(
          subcommand.name(),
          subcommand.usage(),
          (interp, args) -> subcommand.operation().run(used(child), args.from(0)));
    }
    table.add(
        "alias",
        "aliasName ?targetName? ?arg ...?",
        (interp, args) -> alias(used(child), args.get(0), interp, args.from(1)));
  }

  private Family used(Family child) {
    family.noteUse();
    return child;
  }

  private Family subject(Args args) {
    return args.has(0) ? family.require(args.get(0)) : family;
  }

  private Value create(Interp interp, Args args) {
    boolean safe = family.safe;
    boolean readingOptions = true;
    Value path = null;
    for (Value word : args.from(0)) {
      if (readingOptions && word.toString().startsWith("-")) {
        readingOptions = Options.match(word, "option", "-safe", "--").equals("-safe");
        safe |= readingOptions;
      } else if (path == null) {
        path = word;
      } else {
        throw args.wrongCount();
      }
    }
    return create(path == null ? unusedName() : path, safe);
  }

  private Value unusedName() {
    int number = 0;
    while (family.interp.findCommand("interp" + number) != null) {
      number++;
    }
    return Value.of("interp" + number);
  }

  private Value create(Value path, boolean safe) {
    TclList names = path.asList().isEmpty() ? TclList.of(path) : path.asList();
    Family parent = family.require(names.subList(0, names.size() - 1).toValue());
    String name = names.get(names.size() - 1).toString();
    if (parent.childNames().contains(name)) {
      throw TclException.error("interpreter named \"" + name + "\" already exists, cannot create");
    }
    Family child = Family.of(childFactory.apply(parent.interp));
    InterpCommand ofParent = new InterpCommand(parent.interp, childFactory);
    parent.adopt(
        name, child, new Ensemble(table -> ofParent.fillForChild(table, child)).calling("option"));
    if (safe || parent.safe) {
      child.makeSafe();
    }
    return path;
  }

  private Value delete(Interp interp, Args args) {
    for (Value path : args.from(0)) {
      if (path.asList().isEmpty()) {
        throw TclException.error(
            "cannot delete the current interpreter", "TCL", "OPERATION", "INTERP", "DELETESELF");
      }
      family.require(path).delete();
    }
    return Value.EMPTY;
  }

  private static Value eval(Family subject, TclList words) {
    try {
      return subject.interp.eval(words.size() == 1 ? words.get(0) : ListFormat.concat(words));
    } catch (TclException e) {
      subject.interp.recordError(e);
      return e.leaveProcedure();
    }
  }

  private Value alias(Interp interp, Args args) {
    if (args.size() == 3 && !args.get(2).isEmpty()) {
      throw args.wrongCount();
    }
    Interp target = args.has(3) ? family.require(args.get(2)).interp : interp;
    return alias(subject(args), args.get(1), target, args.from(args.has(3) ? 3 : 2));
  }

  /** Describes the alias if there are no words, deletes it for one empty word, or else makes it. */
  private static Value alias(Family source, Value name, Interp target, TclList words) {
    Alias existing = source.findAlias(name.toString());
    if (words.isEmpty()) {
      return existing == null ? Value.EMPTY : existing.prefix.toValue();
    } else if (words.size() > 1 || !words.get(0).isEmpty()) {
      new Alias(source, name.toString(), target, words);
      return name;
    } else if (existing == null) {
      throw TclException.error("alias \"" + name + "\" not found", "TCL", "LOOKUP", "ALIAS", name);
    }
    existing.delete();
    return Value.EMPTY;
  }

  private Value target(Interp interp, Args args) {
    Alias alias = subject(args).findAlias(args.string(1));
    String described = "alias \"" + args.get(1) + "\" in path \"" + args.get(0) + "\"";
    if (alias == null) {
      throw TclException.error(described + " not found", "TCL", "LOOKUP", "ALIAS", args.get(1));
    }
    TclList path = family.pathTo(alias.target);
    if (path == null) {
      throw TclException.error(
          "target interpreter for " + described + " is not my descendant",
          "TCL",
          "OPERATION",
          "INTERP",
          "TARGETSHROUDED");
    }
    return Value.list(path, alias.prefix);
  }

  private Operation trusted(String deed, BiConsumer<Family, TclList> change) {
    return (subject, arguments) -> {
      requireTrust(deed);
      change.accept(subject, arguments);
      return Value.EMPTY;
    };
  }

  private void requireTrust(String deed) {
    if (family.safe) {
      throw TclException.error(
          "permission denied: safe interpreter cannot " + deed,
          "TCL",
          "OPERATION",
          "INTERP",
          "UNSAFE");
    }
  }

  private Value invokeHidden(Family subject, TclList arguments) {
    requireTrust("invoke hidden commands");
    Interp interp = subject.interp;
    Namespace namespace = null;
    int at = 0;
    while (at < arguments.size() - 1 && arguments.get(at).toString().startsWith("-")) {
      String option = Options.match(arguments.get(at++), "option", "-global", "-namespace", "--");
      if (option.equals("--")) {
        break;
      }
      namespace =
          interp
              .globalNamespace()
              .create(option.equals("-global") ? "" : arguments.get(at++).toString());
    }
    TclList words = arguments.subList(at, arguments.size());
    String token = words.isEmpty() ? "" : words.get(0).toString();
    CommandEntry entry = subject.hidden().get(token);
    if (entry == null) {
      throw TclException.error(
          "invalid hidden command name \"" + token + "\"", "TCL", "LOOKUP", "HIDDENTOKEN", token);
    }
    Supplier<Value> call = () -> interp.invoke(entry, words.toValues());
    return namespace == null ? call.get() : interp.inNamespace(namespace, words, call);
  }

  private Value recursionLimit(Family subject, TclList arguments) {
    if (!arguments.isEmpty()) {
      requireTrust("change the recursion limit");
      if (arguments.get(0).asInt() <= 0) {
        throw TclException.error(
            "recursion limit must be > 0", "TCL", "OPERATION", "INTERP", "BADLIMIT");
      }
      subject.interp.setRecursionLimit(arguments.get(0).asInt());
    }
    return Value.of(subject.interp.recursionLimit());
  }

  private static Value backgroundErrorHandler(Family subject, TclList arguments) {
    BackgroundErrors errors = BackgroundErrors.of(subject.interp);
    if (!arguments.isEmpty()) {
      if (arguments.get(0).asList().isEmpty()) {
        throw TclException.error(
            "cmdPrefix must be list of length >= 1", "TCL", "OPERATION", "INTERP", "BGERRORFORMAT");
      }
      errors.setHandler(arguments.get(0));
    }
    return errors.handler();
  }

  private Value passChannel(Args args, boolean keep) {
    ChannelTable source = ChannelTable.of(subject(args).interp);
    Channel channel = source.get(args.string(1));
    ChannelTable.of(family.require(args.get(2)).interp).share(channel);
    if (!keep) {
      source.close(channel);
    }
    return Value.EMPTY;
  }
}
