package org.jruntest.expect.terminal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jruntest.expect.Session;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.dialogue.BracedArguments;
import org.jruntest.expect.pattern.GlobPattern;
import org.jruntest.expect.pattern.OutputPattern;
import org.jruntest.expect.pattern.RegexPattern;
import org.jruntest.expect.spawn.SpawnList;
import org.jruntest.expect.spawn.SpawnTable;
import org.jruntest.expect.terminal.InteractRoute.Action;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.pattern.Patterns;
import org.jruntest.tcl.value.TclException;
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

  private final Session session;
  private final Args args;
  private final WordReader words;
  private final InteractRoute user = new InteractRoute(SpawnList.of(SpawnTable.USER));
  private final InteractRoute process;
  private final List<InteractRoute> routes = new ArrayList<>();

  /** The flags that were given since the last pattern. */
  private final Set<String> flags = new HashSet<>();

  private InteractRoute current = user;
  private int inputsGiven;
  private boolean afterOutput;
  private boolean sawOpposite;

  private InteractParser(Session session, Args args) {
    this.session = session;
    this.args = args;
    words = new WordReader(BracedArguments.expand(session.interp, args));
    process = new InteractRoute(SpawnList.of(session.currentId()));
    routes.add(user);
    routes.add(process);
  }

  static List<InteractRoute> parse(Session session, Args args) {
    return new InteractParser(session, args).parse();
  }

  private List<InteractRoute> parse() {
    while (words.hasNext()) {
      if (words.atFlag()) {
        readFlag(Options.match(words.next(), "switch", FLAGS));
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
      case "--", "-exact" ->
          addTrigger(GlobPattern.exact(operand("-exact string").toString(), false), false);
      case "-re" ->
          addTrigger(
              new RegexPattern(Patterns.compile(session.interp, operand("-re pattern"), 0)), true);
      case "-input" -> select(nextInput()).inputs = session.openList(operand(flag + " spawn_id"));
      case "-u" -> user.inputs = session.openList(operand(flag + " spawn_id"));
      case "-o" -> {
        if (sawOpposite) {
          throw TclException.error("cannot use -o more than once");
        }
        sawOpposite = true;
        select(process);
      }
      case "-i" -> select(process).inputs = session.openList(operand(flag + " spawn_id"));
      case "-output" -> {
        current.outputs.add(session.openList(operand(flag + " spawn_id")));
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
          current.silence =
              new InteractRoute.Silence(operand("timeout time [action]").asInt(), readAction());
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

  private Value operand(String usage) {
    if (!words.hasNext()) {
      throw args.wrongCount(usage);
    }
    return words.next();
  }
}
