package org.jruntest.expect.terminal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.dialogue.BracedArguments;
import org.jruntest.expect.pattern.GlobPattern;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.expect.pattern.RegexPattern;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.terminal.InteractRoute.Action;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.Value;

/** Reads the arguments of {@code interact}. */
final class InteractParser {
  private static final String[] FLAGS = {
    "--",
    "-exact",
    "-re",
    "-input",
    "-output",
    "-u",
    "-o",
    "-i",
    "-echo",
    "-nobuffer",
    "-indices",
    "-f",
    "-reset",
    "-F",
    "-iread",
    "-iwrite",
    "-eof",
    "-timeout",
    "-nobrace"
  };

  private final Interp interp;
  private final WordReader words;
  private final InteractRoute user = new InteractRoute(SpawnList.of(SpawnTable.USER));
  private final InteractRoute process;
  private final List<InteractRoute> routes = new ArrayList<>();

  /** The flags that were given since the last pattern. */
  private final Set<String> flags = new HashSet<>();

  private InteractRoute current = user;
  private int inputsGiven;
  private boolean afterOutput;

  private InteractParser(Interp interp, Args args, String currentId) {
    this.interp = interp;
    words = new WordReader(BracedArguments.expand(interp, args));
    process = new InteractRoute(SpawnList.of(currentId));
    routes.add(user);
    routes.add(process);
  }

  static List<InteractRoute> parse(Interp interp, Args args, String currentId) {
    return new InteractParser(interp, args, currentId).parse();
  }

  private List<InteractRoute> parse() {
    while (words.hasNext()) {
      if (words.atFlag()) {
        readFlag(words.flag(FLAGS));
      } else {
        readPattern(words.next().toString());
      }
    }
    if (user.outputs.isEmpty()) {
      user.outputs.add(process.inputs);
    }
    if (process.outputs.isEmpty()) {
      process.outputs.add(user.inputs);
    }
    return routes;
  }

  private void readFlag(String flag) {
    switch (flag) {
      case "--", "-exact" -> addTrigger(GlobPattern.exact(operand(flag).toString(), false), false);
      case "-re" -> addTrigger(new RegexPattern(Patterns.compile(interp, operand(flag), 0)), true);
      case "-input" -> select(nextInput()).inputs = SpawnList.parse(operand(flag));
      case "-u" -> user.inputs = SpawnList.parse(operand(flag));
      case "-o" -> select(process);
      case "-i" -> select(process).inputs = SpawnList.parse(operand(flag));
      case "-output" -> {
        current.outputs.add(SpawnList.parse(operand(flag)));
        afterOutput = true;
      }
      case "-eof", "-timeout" -> readPattern(flag.substring(1));
      default -> flags.add(flag);
    }
  }

  /** The first two of {@code -input} replace the user and the process. */
  private InteractRoute nextInput() {
    if (inputsGiven == routes.size()) {
      routes.add(new InteractRoute(SpawnList.of(SpawnTable.USER)));
    }
    return routes.get(inputsGiven++);
  }

  private InteractRoute select(InteractRoute route) {
    current = route;
    afterOutput = false;
    return route;
  }

  private void readPattern(String text) {
    switch (text) {
      case "eof" -> {
        if (afterOutput) {
          current.atOutputEnd = readAction();
        } else {
          current.atEnd = readAction();
        }
      }
      case "timeout" ->
          current.silence = new InteractRoute.Silence(operand(text).asDouble(), readAction());
      default -> addTrigger(GlobPattern.exact(text.equals("null") ? "\0" : text, false), false);
    }
  }

  private void addTrigger(OutputPattern pattern, boolean stores) {
    boolean indices = flags.contains("-indices");
    boolean echoes = flags.contains("-echo");
    boolean passes = flags.contains("-nobuffer");
    current.triggers.add(
        new InteractRoute.Trigger(pattern, readAction(), stores, indices, echoes, passes));
  }

  private Action readAction() {
    Value body = words.hasNext() ? words.next() : Value.of("interpreter");
    Action action = new Action(body, flags.contains("-reset"), flags.contains("-iwrite"));
    flags.clear();
    return action;
  }

  private Value operand(String flag) {
    return words.next("interact: " + flag + " needs an argument");
  }
}
