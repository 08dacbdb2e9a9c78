package org.jruntest.tcl.eval;

import org.jruntest.regex.RegexException;
import org.jruntest.tcl.parse.ParsedCommand;
import org.jruntest.tcl.parse.Word;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One command of a script: its words, and the command that its name last resolved to. */
public final class CallSite extends Node {
  /** What becomes of the command's result. */
  enum Fate {
    DISCARDED,
    /** It is the result of its script. */
    PASSED_ON,
    SUBSTITUTED
  }

  Fate fate = Fate.DISCARDED;

  private final Source source;
  private final int start;
  private final int end;
  private final int[] lines;

  /** The literal words, with nulls where {@link #computed} has nodes. */
  final Value[] literals;

  private final @Nullable Node @Nullable [] computed;
  private final boolean @Nullable [] expanded;

  private @Nullable CommandEntry resolved;
  private @Nullable Namespace resolvedFrom;

  /** The interpreter's epoch in which the command may be called without tracing; else -1. */
  private int resolvedEpoch = -1;

  @Nullable Shortcut shortcut;

  /** Made when the site runs a second time, since much of a suite runs only once. */
  @Nullable Prepared prepared;

  private boolean triedPreparing;

  CallSite(ParsedCommand command, Source source) {
    this.source = source;
    this.start = command.start();
    this.end = command.end();
    int count = command.words().size();
    lines = new int[count];
    literals = new Value[count];
    @Nullable Node[] nodes = null;
    boolean[] splices = null;
    for (int i = 0; i < count; i++) {
      Word word = command.words().get(i);
      lines[i] = word.line();
      Node node = Node.of(word.tokens(), source);
      Value literal = node.constant();
      if (literal != null && !word.expanded()) {
        literals[i] = literal;
        continue;
      }
      nodes = nodes == null ? new Node[count] : nodes;
      nodes[i] = node;
      if (word.expanded()) {
        splices = splices == null ? new boolean[count] : splices;
        splices[i] = true;
      }
    }
    computed = nodes;
    expanded = splices;
  }

  Source source() {
    return source;
  }

  /** The command as it is written. */
  public String text() {
    return source.text().substring(start, end);
  }

  /** What its script has before it. */
  public String textBefore() {
    return source.text().substring(0, start);
  }

  /** The line on which it starts within its source's text, from 1. */
  int line() {
    return lines[0];
  }

  /** The command's name, if that is written out. */
  String literalName() {
    return literals[0] == null ? "" : literals[0].toString();
  }

  /** Whether errors treat the word, a script, as part of the script around this command. */
  public boolean inlines(Value word) {
    return inlinesBodies() && lineOfLiteral(word.toString()) > 0;
  }

  /** Whether it last called the procedure. */
  boolean calls(Procedure procedure) {
    return resolved != null && resolved.command.equals(procedure);
  }

  private boolean inlinesBodies() {
    return !source.topLevel() && literals[0] != null;
  }

  /** The line of the literal word whose string is this very object, or 0 if there is none. */
  @SuppressWarnings("ReferenceEquality") // Equal text that came from elsewhere is no literal.
  int lineOfLiteral(String text) {
    for (int i = 1; i < literals.length; i++) {
      if (literals[i] != null && literals[i].toString() == text) {
        return lines[i];
      }
    }
    return 0;
  }

  boolean isLiteral() {
    return computed == null;
  }

  Node word(int index) {
    Node node = computed == null ? null : computed[index];
    return node != null ? node : new Literal(literals[index]);
  }

  /** As the only command in a pair of brackets. */
  @Override
  public Value eval(Interp interp) {
    return Flow.settle(interp, run(interp));
  }

  @Override
  public void compile(Code code) {
    new CommandCode(code).evaluate(this);
  }

  /** Whether it has found the way in which it will run from now on, and that can be compiled. */
  boolean isSettled() {
    return expanded == null && resolvedEpoch >= 0 && (shortcut == null || triedPreparing);
  }

  Value run(Interp interp) {
    CallStack stack = interp.stack;
    int depth = stack.depth;
    try {
      Prepared direct = prepared;
      return direct != null && beginPrepared(interp, direct)
          ? direct.eval(interp)
          : call(interp, computed == null ? literals : substitute(interp, computed));
    } catch (TclException | RegexException e) {
      throw explain(e);
    } finally {
      stack.depth = depth;
    }
  }

  /** Starts the command, if it is still to be run in that way. */
  boolean beginPrepared(Interp interp, Prepared direct) {
    if (prepared != direct || !isResolved(interp)) {
      return false;
    }
    interp.commandCount++;
    if (direct.encloses) {
      interp.stack.push(this);
    }
    return true;
  }

  /** Likewise. */
  boolean beginShortcut(Interp interp, Shortcut direct) {
    if (shortcut != direct || !isResolved(interp)) {
      return false;
    }
    interp.stack.push(this);
    interp.countCommand();
    return true;
  }

  /** What this command throws, when something in it has thrown the failure. */
  RuntimeException explain(RuntimeException failure) {
    RuntimeException thrown =
        failure instanceof RegexException e ? RegexErrors.matching(e) : failure;
    if (thrown instanceof TclException e) {
      annotate(e);
    }
    return thrown;
  }

  @SuppressWarnings("NullAway") // A site with a current epoch has a command.
  private boolean isResolved(Interp interp) {
    return resolvedEpoch == interp.commandEpoch
        && resolvedFrom == interp.stack.frame.namespace()
        && !resolved.isDeleted();
  }

  /** Calls the command with its substituted words. The caller takes this site off the stack. */
  @SuppressWarnings("NullAway") // As above.
  Value call(Interp interp, Value[] words) {
    if (!isResolved(interp)) {
      return resolveAndCall(interp, words);
    }
    interp.stack.push(this);
    interp.countCommand();
    Shortcut direct = shortcut;
    if (direct == null) {
      Command command = resolved.command;
      return command instanceof Procedure procedure
          ? procedure.call(interp, words)
          : command.call(interp, words);
    } else if (!triedPreparing) {
      triedPreparing = true;
      prepared = direct.prepare(this);
    }
    return direct.run(interp, words);
  }

  private Value[] substitute(Interp interp, @Nullable Node[] nodes) {
    if (expanded != null) {
      return expand(interp, nodes, expanded);
    }
    Value[] words = new Value[nodes.length];
    for (int i = 0; i < words.length; i++) {
      Node node = nodes[i];
      words[i] = node == null ? literals[i] : node.eval(interp);
    }
    return words;
  }

  private Value[] expand(Interp interp, @Nullable Node[] nodes, boolean[] splices) {
    TclList.Builder words = new TclList.Builder();
    for (int i = 0; i < nodes.length; i++) {
      Node node = nodes[i];
      Value word = node == null ? literals[i] : node.eval(interp);
      try {
        words.addAll(splices[i] ? word.asList() : TclList.of(word));
      } catch (TclException e) {
        throw source.topLevel() ? e.addContext("expanding word " + i) : e;
      }
    }
    return words.build().toValues();
  }

  /** A name that is computed or spliced in may differ next time, and is not remembered. */
  private Value resolveAndCall(Interp interp, Value[] words) {
    if (words.length == 0) {
      return Value.EMPTY;
    }
    interp.stack.push(this);
    interp.requireOpen();
    CommandEntry entry = interp.findCommand(words[0].toString());
    boolean lasts = entry != null && literals[0] != null && entry.traces == null && !interp.watched;
    if (entry != resolved) {
      shortcut =
          entry == null || literals[0] == null || expanded != null
              ? null
              : Shortcut.to(entry.command, literals);
      prepared = null;
      triedPreparing = false;
      resolved = entry;
    }
    resolvedFrom = interp.frame().namespace();
    resolvedEpoch = lasts ? interp.commandEpoch : -1;
    return entry == null ? interp.callUnknown(words) : interp.dispatch(entry, words);
  }

  /** Adds this command to an error's stack, unless it only encloses the one that is named. */
  @SuppressWarnings("ReferenceEquality") // Scripts are told apart by identity.
  public void annotate(TclException e) {
    if (!e.isError()) {
      return;
    }
    ErrorTrace trace = e.trace();
    String failed = trace.script();
    if (trace.isSettled() && failed == null) {
      trace.locate(source.text(), line());
      return;
    }
    if (trace.isSettled() && failed != null && !source.topLevel()) {
      int bodyLine = failed == source.text() ? 1 : inlinesBodies() ? lineOfLiteral(failed) : 0;
      if (bodyLine > 0) {
        trace.locate(source.text(), bodyLine + trace.line() - 1);
        return;
      }
    }
    trace.addCommand(text());
    trace.locate(source.text(), line());
  }
}
