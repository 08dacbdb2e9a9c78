package org.jruntest.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jruntest.run.options.Spelling;
import org.jspecify.annotations.Nullable;

/** Rewrites DejaGnu's many spellings of the options as the one that the parser knows. */
final class OptionSpelling {
  /** No real argument can hold a null, so this is never an option's value. */
  static final String END_OF_OPTIONS = "\0";

  private OptionSpelling() {}

  /**
   * Returns the options as {@code --name} or {@code --name=value}, then the end mark, and then
   * every other argument. Those that begin with a dash are given two, which is what suites look
   * for.
   */
  static List<String> normalize(List<String> arguments) {
    List<String> options = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Iterator<String> rest = arguments.iterator(); rest.hasNext(); ) {
      String argument = rest.next();
      if (argument.startsWith("-")) {
        String word = withoutDashes(argument);
        int equals = word.indexOf('=');
        RuntestOption option = meaningOf(equals < 0 ? word : word.substring(0, equals));
        if (option == null) {
          others.add("--" + word);
        } else {
          options.add(option.longName() + valueOf(option, word, rest));
        }
      } else {
        others.add(argument);
      }
    }
    options.add(END_OF_OPTIONS);
    options.addAll(others);
    return options;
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
      return word.substring(word.indexOf('='));
    }
    return rest.hasNext() ? "=" + rest.next() : "";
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
