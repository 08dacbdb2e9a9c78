package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The commands that are running, and their frames. Each coroutine has a stack of its own. */
public final class CallStack {
  /** The commands whose literal bodies Tcl treats as part of the script around them. */
  private static final Set<String> CONTROL_STRUCTURES =
      Set.of("if", "while", "for", "foreach", "lmap", "switch", "catch", "try", "dict", "expr");

  /** A running command, and the frame of the procedure or namespace that it is part of. */
  public record Call(
      CallSite site, Frame frame, @Nullable String file, int line, boolean inProcedureBody) {}

  private CallSite[] sites = new CallSite[64];
  private Frame[] frames = new Frame[64];
  int depth;

  /** The frame whose variables the running command sees. */
  Frame frame;

  /** How many procedures and evaluations are nested, which the recursion limit bounds. */
  int nesting;

  private int inherited;

  CallStack(Frame frame) {
    this.frame = frame;
  }

  /**
   * Counts the other stack's nesting as this one's too, so that coroutines cannot recurse freely.
   */
  public void continueFrom(CallStack resumer) {
    nesting += resumer.nesting - inherited;
    inherited = resumer.nesting;
  }

  /** Lets go of the commands that have returned, and so of the scripts that they were part of. */
  public void forgetFinished() {
    Arrays.fill(sites, depth, sites.length, null);
    Arrays.fill(frames, depth, frames.length, null);
  }

  void push(CallSite site) {
    int at = depth;
    if (at == sites.length) {
      grow();
    }
    sites[at] = site;
    frames[at] = frame;
    depth = at + 1;
  }

  private void grow() {
    sites = Arrays.copyOf(sites, depth * 2);
    frames = Arrays.copyOf(frames, depth * 2);
  }

  /** Has commands see the frame's variables, and returns the frame that they saw before. */
  public Frame look(Frame other) {
    Frame before = frame;
    frame = other;
    return before;
  }

  /** The innermost command that a script called. */
  public @Nullable CallSite currentSite() {
    return depth == 0 ? null : sites[depth - 1];
  }

  /** Whether the current command has the name, and its result is sure to go unused. */
  boolean discardsResultOf(String command) {
    if (depth == 0 || !sites[depth - 1].literalName().equals(command)) {
      return false;
    }
    int at = depth - 1;
    while (at > 0 && sites[at].fate == CallSite.Fate.PASSED_ON) {
      String outer = isInlined(at) ? sites[at - 1].literalName() : "";
      Procedure procedure = frames[at].procedure();
      if (outer.equals("foreach") || outer.equals("for") || outer.equals("while")) {
        return true;
      } else if (!outer.equals("if")
          && !(procedure != null
              && procedure.hasSource(sites[at].source())
              && sites[at - 1].calls(procedure))) {
        return false;
      }
      at--;
    }
    return sites[at].fate == CallSite.Fate.DISCARDED;
  }

  /** The running commands, outermost first, less the control structures around the next one. */
  public List<Call> calls() {
    List<Call> calls = new ArrayList<>();
    Frame owner = frame;
    for (int i = 0; i < depth; i++) {
      // What uplevel runs sees another frame's variables, but still belongs to its own procedure.
      boolean lifted = i > 0 && frames[i].level() <= owner.level() && !isInProcedureBody(i);
      owner = lifted ? owner : frames[i];
      if (i + 1 == depth || !isInlined(i + 1)) {
        Source origin = originOf(i);
        calls.add(
            new Call(
                sites[i],
                owner,
                origin.file(),
                origin.firstLine() + sites[i].line() - 1,
                isInProcedureBody(i)));
      }
    }
    return calls;
  }

  /** Whether the current command is written in a procedure's body, within control structures. */
  public boolean isInProcedureBody() {
    return depth > 0 && isInProcedureBody(depth - 1);
  }

  private boolean isInProcedureBody(int index) {
    int at = index;
    while (at > 0 && isInlined(at)) {
      at--;
    }
    Procedure procedure = frames[index].procedure();
    return procedure != null && procedure.hasSource(sites[at].source());
  }

  /** Whether the innermost {@code while} that is running has just one command in its body. */
  public boolean repeatsOneCommand() {
    for (int at = depth - 1; at > 0; at--) {
      if (sites[at - 1].literalName().equals("while")) {
        return sites[at].fate == CallSite.Fate.PASSED_ON
            && sites[at]
                .textBefore()
                .lines()
                .map(String::strip)
                .allMatch(line -> line.isEmpty() || line.startsWith("#"));
      }
    }
    return false;
  }

  /** The source for a script that is a word of the current command. */
  public Source sourceOfWord(Value word) {
    return locate(word.toString(), depth - 1);
  }

  private boolean isInlined(int at) {
    CallSite outer = sites[at - 1];
    String name = outer.literalName();
    // The arms of a switch are elements of one word, rather than words.
    return CONTROL_STRUCTURES.contains(name)
        && (name.equals("switch") || outer.lineOfLiteral(sites[at].source().text()) > 0);
  }

  private Source originOf(int at) {
    Source own = sites[at].source();
    return own.file() != null ? own : locate(own.text(), at - 1);
  }

  private Source locate(String text, int enclosing) {
    int line = enclosing < 0 ? 0 : sites[enclosing].lineOfLiteral(text);
    if (line == 0) {
      return new Source(text);
    }
    Source outer = originOf(enclosing);
    return outer.file() == null && !CONTROL_STRUCTURES.contains(sites[enclosing].literalName())
        ? new Source(text)
        : new Source(text, outer.file(), outer.firstLine() + line - 1, false);
  }
}
