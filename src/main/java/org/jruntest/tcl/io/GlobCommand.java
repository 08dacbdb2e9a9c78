package org.jruntest.tcl.io;

import java.util.ArrayList;
import java.util.List;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.io.file.FileNames;
import org.jruntest.tcl.io.file.FileSearch;
import org.jruntest.tcl.io.file.GlobPatterns;
import org.jruntest.tcl.io.file.TypeFilter;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** {@code glob}: one call's options. */
final class GlobCommand {
  private final Args args;
  private int next;
  private boolean complains = true;
  private boolean joins;
  private boolean tails;
  private TypeFilter filter = TypeFilter.ANY;
  private @Nullable String placeOption;
  private String directory = "";

  /** What {@code -path} puts before each pattern. */
  private String namePrefix = "";

  private GlobCommand(Args args) {
    this.args = args;
  }

  static Value glob(Interp interp, Args args) {
    GlobCommand command = new GlobCommand(args);
    command.readOptions();
    return command.run(interp);
  }

  private void readOptions() {
    while (args.has(next) && args.string(next).startsWith("-")) {
      String option =
          Options.match(
              args.get(next++),
              "option",
              "-directory",
              "-join",
              "-nocomplain",
              "-path",
              "-tails",
              "-types",
              "--");
      switch (option) {
        case "-directory", "-path" -> setPlace(option, valueOf(option).toString());
        case "-join" -> joins = true;
        case "-nocomplain" -> complains = false;
        case "-tails" -> tails = true;
        case "-types" -> filter = TypeFilter.parse(valueOf(option).asList().toStrings());
        default -> {
          return;
        }
      }
    }
  }

  private Value valueOf(String option) {
    if (!args.has(next)) {
      throw TclException.error(
          "missing argument to \"" + option + "\"", "TCL", "ARGUMENT", "MISSING");
    }
    return args.get(next++);
  }

  private void setPlace(String option, String place) {
    if (option.equals(placeOption)) {
      throw badCombination("\"" + option + "\" may only be used once");
    } else if (placeOption != null) {
      // Tcl 8.6 really says "-dictionary".
      String earlier = placeOption.equals("-path") ? "-path" : "-dictionary";
      throw badCombination("\"" + option + "\" cannot be used with \"" + earlier + "\"");
    }
    placeOption = option;
    int nameStart = option.equals("-path") ? place.lastIndexOf('/') + 1 : place.length();
    directory = place.substring(0, nameStart);
    namePrefix = GlobPatterns.quote(place.substring(nameStart));
  }

  private static TclException badCombination(String message) {
    return TclException.error(message, "TCL", "OPERATION", "GLOB", "BADOPTIONCOMBINATION");
  }

  private Value run(Interp interp) {
    if (tails && placeOption == null) {
      throw badCombination("\"-tails\" must be used with either \"-directory\" or \"-path\"");
    }
    List<String> words = args.from(next).toStrings();
    List<String> patterns = joins ? List.of(String.join("/", words)) : words;
    FileSearch search = new FileSearch(interp, filter);
    List<String> found = new ArrayList<>();
    for (String pattern : patterns) {
      found.addAll(
          directory.isEmpty()
              ? search.find(namePrefix + pattern)
              : search.findIn(directory, namePrefix + pattern));
    }
    if (found.isEmpty() && complains) {
      String noun = patterns.size() == 1 ? "pattern" : "patterns";
      throw TclException.error(
          "no files matched glob " + noun + " \"" + String.join(" ", patterns) + "\"",
          "TCL",
          "OPERATION",
          "GLOB",
          "NOMATCH");
    }
    if (tails) {
      int start = FileNames.withSlash(directory).length();
      found.replaceAll(name -> name.length() > start ? name.substring(start) : ".");
    }
    return Value.from(found);
  }
}
