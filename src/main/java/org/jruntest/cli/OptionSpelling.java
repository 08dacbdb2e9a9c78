package org.jruntest.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jruntest.run.options.Spelling;
import org.jspecify.annotations.Nullable;

/** Reads DejaGnu's many spellings of the options. */
final class OptionSpelling {

  private OptionSpelling() {}

  /**
   * A command line, sorted.
   *
   * @param options by name, with a value for each time that it was given
   * @param others those that begin with a dash have two, which is what suites look for
   */
  record Words(Map<String, List<String>> options, List<String> others) {}

  /** An option is the last word, and needs another. */
  static final class MissingValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    MissingValue(RuntestOption option) {
      super(
          "Missing required parameter for option '"
              + option.longName()
              + "' ("
              + option.parameter()
              + ")");
    }
  }

  static Words read(List<String> arguments) {
    Words words = new Words(new HashMap<>(), new ArrayList<>());
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (!argument.startsWith("-")) {
        words.others.add(argument);
        continue;
      }
      String word = withoutDashes(argument);
      int equals = word.indexOf('=');
      RuntestOption option = meaningOf(equals < 0 ? word : word.substring(0, equals));
      if (option == null) {
        words.others.add("--" + word);
      } else {
        words
            .options
            .computeIfAbsent(option.name(), unused -> new ArrayList<>())
            .add(valueOf(option, word, rest));
      }
    }
    return words;
  }

  private static String withoutDashes(String argument) {
    if (argument.equals("-j")) {
      return "jobs";
    } else if (argument.startsWith("-j") && Character.isDigit(argument.charAt(2))) {
      return "jobs=" + argument.substring(2);
    }
    return argument.substring(argument.startsWith("--") ? 2 : 1);
  }

  private static String valueOf(RuntestOption option, String word, Iterator<String> rest) {
    if (!option.takesValue()) {
      return "";
    } else if (word.contains("=")) {
      return word.substring(word.indexOf('=') + 1);
    } else if (!rest.hasNext()) {
      throw new MissingValue(option);
    }
    return rest.next();
  }

  /** The option that a word without its dashes names, or null. */
  static @Nullable RuntestOption meaningOf(String word) {
    String spelt = word.equals("V") ? "version" : word;
    List<RuntestOption> abbreviated = new ArrayList<>();
    RuntestOption byStem = null;
    for (RuntestOption option : RuntestOption.ALL) {
      if (option.name().equals(spelt)) {
        return option;
      } else if (!option.hasAbbreviations()) {
        continue;
      } else if (option.name().startsWith(spelt)) {
        abbreviated.add(option);
      }
      if (spelt.startsWith(option.stem())
          && (byStem == null || option.stem().length() > byStem.stem().length())) {
        byStem = option;
      }
    }
    if (abbreviated.size() == 1) {
      return abbreviated.get(0);
    }
    return byStem != null && abbreviated.isEmpty() && resemblesAnother(spelt, byStem)
        ? null
        : byStem;
  }

  /**
   * Going by the stem, {@code --resum} would be {@code --reboot}, and lose the run to be resumed.
   */
  private static boolean resemblesAnother(String word, RuntestOption option) {
    String nearest =
        Spelling.nearest(word, RuntestOption.ALL.stream().map(RuntestOption::name).toList());
    return nearest != null && !nearest.equals(option.name());
  }
}
