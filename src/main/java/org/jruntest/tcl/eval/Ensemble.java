package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A table of subcommands, which a call may abbreviate. It is filled on first use. */
public final class Ensemble implements Command {
  private final Map<String, Builtin> subcommands = new HashMap<>();
  private final Consumer<Ensemble> filler;
  private @Nullable String noun;

  public Ensemble(Consumer<Ensemble> filler) {
    this.filler = filler;
  }

  /** Words errors as older commands do: {@code bad NOUN "x": must be ...}. */
  public Ensemble calling(String subcommandNoun) {
    noun = subcommandNoun;
    return this;
  }

  /** Adds a subcommand; see {@link Interp#define(String, String, Handler)}. */
  public Ensemble add(String name, String usage, Handler handler) {
    subcommands.put(name, Builtin.withUsage(usage, handler));
    return this;
  }

  /** Adds a subcommand whose usage does not tell how many arguments it takes. */
  public Ensemble add(String name, String usage, int fewest, int most, Handler handler) {
    subcommands.put(name, new Builtin(usage, fewest, most, handler));
    return this;
  }

  /** Adds a subcommand that has subcommands of its own. */
  public Ensemble add(String name, Ensemble nested) {
    return add(name, "", 0, Integer.MAX_VALUE, nested::run);
  }

  /** The subcommands' names, sorted. */
  public List<String> names() {
    return new ArrayList<>(new TreeSet<>(table().keySet()));
  }

  /** The subcommand with exactly this name, as a command of its own. */
  public @Nullable Command subcommand(String name) {
    return table().get(name);
  }

  private Map<String, Builtin> table() {
    if (subcommands.isEmpty()) {
      filler.accept(this);
    }
    return subcommands;
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    return dispatch(interp, words, 1);
  }

  /** Runs the subcommand that the first argument names. */
  public Value run(Interp interp, Args args) {
    Value[] words = args.wordArray();
    return dispatch(interp, words, words.length - args.size());
  }

  private Value dispatch(Interp interp, Value[] words, int at) {
    if (at == words.length) {
      throw new Args(words, at, (noun == null ? "subcommand" : noun) + " ?arg ...?").wrongCount();
    }
    Builtin subcommand = table().get(words[at].toString());
    if (subcommand != null) {
      return subcommand.call(interp, words, at + 1);
    }
    Value[] spelledOut = words.clone();
    spelledOut[at] = Value.of(expand(words[at]));
    return dispatch(interp, spelledOut, at);
  }

  private String expand(Value abbreviation) {
    List<String> names = names();
    if (noun != null) {
      return Options.match(abbreviation, noun, names.toArray(new String[0]));
    }
    String name = Options.find(abbreviation.toString(), names);
    if (name == null) {
      throw unknownSubcommand("unknown or ambiguous", abbreviation, names);
    }
    return name;
  }

  /** The error for a word that names none of an ensemble's subcommands. */
  public static TclException unknownSubcommand(String adjective, Value word, List<String> names) {
    String choices =
        names.size() == 2 ? names.get(0) + ", or " + names.get(1) : Options.describe(names);
    return TclException.error(
        adjective + " subcommand \"" + word + "\": must be " + choices,
        "TCL",
        "LOOKUP",
        "SUBCOMMAND",
        word);
  }
}
