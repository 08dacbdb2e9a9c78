package org.jruntest.expect.debug;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jruntest.expect.WordReader;
import org.jruntest.expect.log.Transcript;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallStack;
import org.jruntest.tcl.eval.CommandTrace;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** Expect's debugger: stops before commands, and takes its orders at a prompt. */
public final class Debugger implements CommandTrace {
  private static final int SHOWN_WIDTH = 200;
  private static final String HELP =
      """
      s [N]     run one command, entering procedures
      n [N]     run one command, and any procedure that it calls
      N [N]     as n, also passing over the bodies of control structures
      r         run until this procedure returns
      c         run until a breakpoint
      w         show the call stack
      u [N]     look at a caller's variables; #N names a level
      d [N]     look at a callee's variables
      b         list the breakpoints
      b -re PATTERN | -g PATTERN | [FILE:]LINE  [if EXPR] [then COMMAND]
                set a breakpoint; with a command, it runs that and goes on
      b -N      delete one breakpoint; "b -" deletes all
      An empty line repeats the last step. Anything else is a Tcl command.
      """;

  private final Interp interp;
  private final Transcript transcript;
  private final Prompt prompt;
  private final Map<Integer, Breakpoint> breakpoints = new TreeMap<>();
  private int breakpointsSet;
  private boolean enabled;
  private boolean prompting;

  /** How many watched commands are running. */
  private int depth;

  /** Stepping counts only commands at or outside this frame level and this depth. */
  private int stepLevel;

  private int stepDepth;
  private int stepsLeft;
  private String lastStep = "s";

  public Debugger(Interp interp, Transcript transcript) {
    this.interp = interp;
    this.transcript = transcript;
    this.prompt = new Prompt(interp, transcript);
  }

  /** The {@code debug} command. It gives whether the debugger was on before. */
  public Value command(Args args) {
    boolean before = enabled;
    WordReader words = new WordReader(args);
    String usage = "usage: [[-now] 1|0]";
    if (args.size() > 2) {
      throw TclException.error(usage);
    }
    boolean now = words.atFlag();
    if (now) {
      words.flagOr(usage, "-now");
    }
    if (words.hasNext() ? words.nextBoolean(usage) : now) {
      enabled = true;
      interp.watch(this);
      step(1, Integer.MAX_VALUE, Integer.MAX_VALUE);
      if (now && !prompting) {
        converse(args.words().toValue());
      }
    } else if (args.size() > 0) {
      disable();
    }
    return Value.of(before);
  }

  private void disable() {
    enabled = false;
    interp.unwatch(this);
  }

  private void step(int count, int level, int deepest) {
    stepsLeft = count;
    stepLevel = level;
    stepDepth = deepest;
  }

  @Override
  public void entering(Interp caller, Value call) {
    depth++;
    if (prompting) {
      return;
    }
    boolean counts = stepsLeft > 0 && interp.frame().level() <= stepLevel && depth <= stepDepth;
    boolean stepped = counts && --stepsLeft == 0;
    if (reachesBreakpoint(call) || stepped) {
      converse(call);
    }
  }

  @Override
  public void left(Interp caller, Value call, int code, Value result) {
    depth--;
  }

  private boolean reachesBreakpoint(Value call) {
    if (breakpoints.isEmpty()) {
      return false;
    }
    List<CallStack.Call> calls = interp.stack().calls();
    CallStack.Call last = calls.isEmpty() ? null : calls.get(calls.size() - 1);
    Breakpoint.Site site =
        last == null
            ? new Breakpoint.Site(call.toString(), null, 0)
            : new Breakpoint.Site(call.toString(), last.file(), last.line());
    boolean stop = false;
    for (Map.Entry<Integer, Breakpoint> entry : breakpoints.entrySet()) {
      stop |= stopsAt(entry, site);
    }
    return stop;
  }

  private boolean stopsAt(Map.Entry<Integer, Breakpoint> entry, Breakpoint.Site site) {
    try {
      if (!entry.getValue().isReached(interp, site)) {
        return false;
      }
    } catch (TclException outOfScope) {
      // A condition usually makes sense in one procedure only.
      return false;
    }
    Value action = entry.getValue().action();
    if (action == null) {
      show(entry);
    } else {
      prompt.report(() -> interp.eval(action));
    }
    return action == null;
  }

  private void converse(Value call) {
    prompting = true;
    try {
      transcript.toUser(interp.frame().level() + ": " + oneLine(call) + "\n");
      new Stop(call).converse();
    } finally {
      prompting = false;
    }
  }

  private static String oneLine(Value call) {
    return ErrorTrace.abbreviate(call.toString().replace("\n", "\\n"), SHOWN_WIDTH);
  }

  private void show(Map.Entry<Integer, Breakpoint> entry) {
    transcript.toUser("breakpoint " + entry.getKey() + ": " + entry.getValue().text() + "\n");
  }

  private Value manageBreakpoints(TclList arguments) {
    String first = arguments.isEmpty() ? "" : arguments.get(0).toString();
    if (arguments.isEmpty()) {
      breakpoints.entrySet().forEach(this::show);
    } else if (first.equals("-")) {
      breakpoints.clear();
    } else if (first.startsWith("-") && arguments.get(0).isLong()) {
      if (breakpoints.remove(-arguments.get(0).asInt()) == null) {
        throw TclException.error("no such breakpoint: " + first.substring(1));
      }
    } else {
      breakpoints.put(breakpointsSet, Breakpoint.parse(interp, arguments));
      return Value.of(breakpointsSet++);
    }
    return Value.EMPTY;
  }

  /** The dialogue at one stop. */
  private final class Stop {
    private final Value call;
    private final Frame innermost = interp.frame();
    private Frame viewed = innermost;
    private boolean resumed;

    Stop(Value call) {
      this.call = call;
    }

    void converse() {
      while (!resumed && enabled) {
        String line = prompt.read(this::showPrompt, () -> transcript.toUser("dbg+> "));
        if (line == null) {
          disable();
        } else {
          prompt.report(() -> obey(line.isBlank() ? lastStep : line.strip()));
        }
      }
    }

    private void showPrompt() {
      transcript.toUser("dbg" + (viewed.level() + 1) + "." + prompt.count() + "> ");
    }

    private Value obey(String line) {
      boolean isOrder = line.length() == 1 || line.charAt(1) == ' ';
      Value rest = Value.of(line.substring(1).strip());
      switch (isOrder ? line.charAt(0) : ' ') {
        case 's' -> resume(line, count(rest), Integer.MAX_VALUE, Integer.MAX_VALUE);
        case 'n' -> resume(line, count(rest), innermost.level(), Integer.MAX_VALUE);
        case 'N' -> resume(line, count(rest), innermost.level(), Math.max(depth, 1));
        case 'r' -> resume(line, 1, innermost.level() - 1, Integer.MAX_VALUE);
        case 'c' -> resume(line, 0, 0, 0);
        case 'u' -> view(rest, -1);
        case 'd' -> view(rest, 1);
        case 'w' -> showStack();
        case 'h' -> transcript.toUser(HELP);
        case 'b' -> {
          return manageBreakpoints(rest.asList());
        }
        default -> {
          return interp.evalIn(viewed, Value.of(line));
        }
      }
      return Value.EMPTY;
    }

    private int count(Value text) {
      return text.isEmpty() ? 1 : text.asInt();
    }

    private void resume(String line, int count, int level, int deepest) {
      step(count, level, deepest);
      lastStep = line;
      resumed = true;
    }

    private void view(Value distance, int direction) {
      String text = distance.toString();
      int level =
          text.startsWith("#")
              ? Value.of(text.substring(1)).asInt()
              : viewed.level() + direction * count(distance);
      Frame frame = innermost.atLevel(level);
      if (frame == null) {
        throw TclException.error("there is no level " + level);
      }
      viewed = frame;
    }

    private void showStack() {
      StringBuilder stack = new StringBuilder(" " + (innermost.level() + 1) + ": " + oneLine(call));
      for (Frame frame = innermost; frame != null; frame = frame.caller()) {
        String words = frame.level() == 0 ? "(global)" : oneLine(frame.words().toValue());
        String mark = frame.level() == viewed.level() ? "*" : " ";
        stack.insert(0, mark + frame.level() + ": " + words + "\n");
      }
      transcript.toUser(stack + "\n");
    }
  }
}
