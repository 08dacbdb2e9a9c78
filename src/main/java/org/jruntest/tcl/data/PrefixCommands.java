package org.jruntest.tcl.data;

import java.util.Arrays;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The subcommands of {@code tcl::prefix}, which match abbreviations against a table of words. */
final class PrefixCommands {
  private PrefixCommands() {}

  static void fill(Ensemble table) {
    table
        .add("all", "table string", (interp, args) -> Value.from(completions(args)))
        .add("longest", "table string", PrefixCommands::longest)
        .add("match", "?options? table string", 2, Integer.MAX_VALUE, PrefixCommands::match);
  }

  private static List<String> completions(Args args) {
    List<String> words = args.list(0).toStrings();
    words.removeIf(word -> !word.startsWith(args.string(1)));
    return words;
  }

  private static Value longest(Interp interp, Args args) {
    List<String> words = completions(args);
    String common = words.isEmpty() ? "" : words.get(0);
    for (String word : words) {
      int mismatch = Arrays.mismatch(common.toCharArray(), word.toCharArray());
      common = mismatch < 0 ? common : common.substring(0, mismatch);
    }
    return Value.of(common);
  }

  private static Value match(Interp interp, Args args) {
    int tableAt = args.size() - 2;
    boolean exact = false;
    String noun = "option";
    TclList errorOptions = null;
    for (int i = 0; i < tableAt; i++) {
      String option = Options.match(args.get(i), "option", "-error", "-exact", "-message");
      if (option.equals("-exact")) {
        exact = true;
      } else if (++i == tableAt) {
        throw TclException.error("missing value for " + option, "TCL", "OPERATION", "NOARG");
      } else if (option.equals("-message")) {
        noun = args.string(i);
      } else {
        errorOptions = requirePairs(args.list(i));
      }
    }
    String[] table = args.list(tableAt).toStrings().toArray(new String[0]);
    try {
      return Value.of(lookUp(args.last(), noun, table, exact));
    } catch (TclException mismatch) {
      if (errorOptions == null) {
        throw mismatch;
      }
      return errorOptions.isEmpty() ? Value.EMPTY : raise(interp, errorOptions, mismatch.result());
    }
  }

  private static TclList requirePairs(TclList options) {
    if (options.size() % 2 != 0) {
      throw TclException.error(
          "error options must have an even number of elements", "TCL", "VALUE", "DICTIONARY");
    }
    return options;
  }

  private static String lookUp(Value word, String noun, String[] table, boolean exact) {
    if (table.length == 0) {
      String message = "bad " + noun + " \"" + word + "\": no valid options";
      throw TclException.error(message, "TCL", "LOOKUP", "INDEX", noun, word);
    }
    return exact ? Options.matchExactly(word, noun, table) : Options.match(word, noun, table);
  }

  private static Value raise(Interp interp, TclList returnOptions, Value message) {
    TclList.Builder command = new TclList.Builder().add("::return").addAll(returnOptions);
    return interp.invoke(command.add("-code").add("error").add(message).build().toValues());
  }
}
