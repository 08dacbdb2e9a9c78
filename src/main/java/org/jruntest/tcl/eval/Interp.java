package org.jruntest.tcl.eval;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jruntest.regex.RegexException;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.Joiner;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/**
 * A Tcl interpreter. One thread uses it at a time; only {@link #interrupt} is for others. {@code
 * Tcl.newInterp} makes one that has commands.
 */
public final class Interp implements AutoCloseable {
  private static final Value[] NO_WORDS = {};
  private static final int PATH_SHOWN = 150;

  private final @Nullable Interp parent;
  private final Watching watching = new Watching();
  private final Namespace globalNamespace = new Namespace(this, null, "");
  private final Frame globals = new Frame(globalNamespace, null, NO_WORDS, null);
  private final Attachments attachments = new Attachments();
  private final Deque<Runnable> closeHooks = new ArrayDeque<>();
  private final ExecutionTracer tracer = new ExecutionTracer(this);
  private final Interrupts interrupts;

  CallStack stack = new CallStack(globals);

  /**
   * Changes whenever a name may have come to mean another command, though its old one still exists.
   */
  int commandEpoch;

  /** The value that goes with {@link Flow#RETURN}. */
  Value returned = Value.EMPTY;

  /** Whether something is told of every command. */
  boolean watched;

  long commandCount;

  /** How often a script runs before it is compiled. Less would cost more than it gains. */
  int compileAfter = Integer.getInteger("jruntest.compileAfter", 10_000);

  /** Whether any namespace has had a path, which may put the global one before others. */
  boolean hasPaths;

  final NameCache names = new NameCache();

  final Joiner joiner = new Joiner();

  private int recursionLimit = 1000;
  private String scriptFile = "";
  private @Nullable Host host;
  private boolean closed;
  private Loop.@Nullable Runner loopRunner;

  /** An interpreter without commands; a child names its parent. */
  public Interp(@Nullable Interp parent) {
    this.parent = parent;
    this.interrupts = parent == null ? new Interrupts(this) : parent.interrupts;
  }

  public @Nullable Interp parent() {
    return parent;
  }

  /** This interpreter's object of the class, made on first use. */
  public <T> T attachment(Class<T> type, Function<Interp, ? extends T> factory) {
    return attachments.get(type, factory, this);
  }

  /** As {@link #attachment}, but one object serves an interpreter and all its descendants. */
  public <T> T sharedAttachment(Class<T> type, Function<Interp, ? extends T> factory) {
    return parent == null ? attachment(type, factory) : parent.sharedAttachment(type, factory);
  }

  /** Adds what {@link #close} runs, last added first. */
  public void onClose(Runnable hook) {
    closeHooks.push(hook);
  }

  @Override
  public void close() {
    while (!closeHooks.isEmpty()) {
      closeHooks.pop().run();
    }
    closed = true;
    // A script that is still running looks its next command up afresh, and stops there.
    commandsChanged();
  }

  public boolean isClosed() {
    return closed;
  }

  /** The frame whose variables the running command sees. */
  public Frame frame() {
    return stack.frame;
  }

  public Frame globals() {
    return globals;
  }

  public Namespace globalNamespace() {
    return globalNamespace;
  }

  public Watching watching() {
    return watching;
  }

  public Loop.@Nullable Runner loopRunner() {
    return loopRunner;
  }

  public void setLoopRunner(Loop.@Nullable Runner runner) {
    loopRunner = runner;
  }

  public CallStack stack() {
    return stack;
  }

  /** An empty stack at the global level, for a coroutine. */
  public CallStack newStack() {
    return new CallStack(globals);
  }

  public void switchTo(CallStack other) {
    stack = other;
  }

  /** How many commands have been called. */
  public long commandCount() {
    return commandCount;
  }

  public void setCompileAfter(int runs) {
    compileAfter = runs;
  }

  public int recursionLimit() {
    return recursionLimit;
  }

  public void setRecursionLimit(int limit) {
    recursionLimit = limit;
  }

  /** What {@code info script} gives. */
  public String scriptFile() {
    return scriptFile;
  }

  public void setScriptFile(String path) {
    scriptFile = path;
  }

  public void setHost(Host host) {
    this.host = host;
  }

  /** Defines a command; a name that is not absolute is relative to the global namespace. */
  public CommandEntry define(String name, Command command) {
    return globalNamespace.createOwnerOf(name).define(Names.tail(name), command);
  }

  /**
   * Defines a builtin. The usage is what "wrong # args" shows after the name, and it sets how many
   * arguments are allowed: words between question marks are optional, and dots allow any more.
   */
  public CommandEntry define(String name, String usage, Handler handler) {
    return define(name, Builtin.withUsage(usage, handler));
  }

  /** Defines a builtin whose usage does not tell how many arguments it takes. */
  public CommandEntry define(String name, String usage, int fewest, int most, Handler handler) {
    return define(name, new Builtin(usage, fewest, most, handler));
  }

  /**
   * Defines a {@code proc} with a Java body. It runs in a frame of its own, in which the formal
   * parameters are variables. Its {@link Args} have the defaults filled in and {@code args}
   * spliced.
   */
  public CommandEntry defineProcedure(String name, String formals, Handler handler) {
    return define(name, JavaProcedures.of(this).create(name, formals, handler));
  }

  public CommandEntry defineProcedure(CommandHandle name, String formals, Handler handler) {
    return defineProcedure(name.text(), formals, handler);
  }

  /** The command that the running script means by the name. */
  public @Nullable CommandEntry findCommand(String name) {
    return names.command(name, frame().namespace(), commandEpoch);
  }

  /** As {@link #findCommand}, but it is an error if there is none. */
  public CommandEntry requireCommand(String name) {
    CommandEntry entry = findCommand(name);
    if (entry == null) {
      throw TclException.error(
          "unknown command \"" + name + "\"", "TCL", "LOOKUP", "COMMAND", name);
    }
    return entry;
  }

  /** The procedure that the running script means by the name, through any imports. */
  public @Nullable Procedure findProcedure(String name) {
    CommandEntry entry = findCommand(name);
    return entry != null && entry.origin().command instanceof Procedure procedure
        ? procedure
        : null;
  }

  public @Nullable Procedure findProcedure(CommandHandle name) {
    return findProcedure(name.text());
  }

  /** Has each call site look its command up again. */
  public void commandsChanged() {
    commandEpoch = (commandEpoch + 1) & Integer.MAX_VALUE;
  }

  /** Calls a command by name, with arguments that {@link Value#from} converts. */
  public Value call(String name, Object... arguments) {
    Value[] words = new Value[arguments.length + 1];
    words[0] = Value.of(name);
    for (int i = 0; i < arguments.length; i++) {
      words[i + 1] = Value.from(arguments[i]);
    }
    return evalWords(words);
  }

  public Value call(CommandHandle name, Object... arguments) {
    return call(name.text(), arguments);
  }

  /** Calls the command that the words are; an error's stack names it. */
  public Value evalWords(List<Value> words) {
    return words.isEmpty() ? Value.EMPTY : evalWords(TclList.from(words).toValues());
  }

  private Value evalWords(Value[] words) {
    try {
      return invoke(words);
    } catch (TclException e) {
      if (e.isError()) {
        String command = ListFormat.format(TclList.of(words));
        if (!e.trace().isSettled() || e.trace().script() != null) {
          e.trace().addCommand(command);
        }
        e.trace().locate(command, 1);
        e.trace().leaveScript();
      }
      throw e;
    }
  }

  /** Calls the command that the words are, on behalf of the running one. */
  public Value invoke(Value... words) {
    return invoke(findCommand(words[0].toString()), words);
  }

  /** Calls the command, or else the handler of unknown commands, with the words. */
  public Value invoke(@Nullable CommandEntry entry, Value[] words) {
    CallStack current = descend();
    try {
      return Flow.settle(this, entry == null ? callUnknown(words) : dispatch(entry, words));
    } finally {
      current.nesting--;
    }
  }

  /** Notes that a command is about to run, which is when interrupts take effect. */
  void countCommand() {
    interrupts.poll();
    commandCount++;
  }

  Value dispatch(CommandEntry entry, Value[] words) {
    countCommand();
    try {
      return entry.traces == null && !watched
          ? entry.command.call(this, words)
          : tracer.call(entry, words);
    } catch (RegexException e) {
      throw RegexErrors.matching(e);
    }
  }

  Value callUnknown(Value[] words) {
    Value handler = frame().namespace().unknownHandler();
    handler = handler == null ? globalNamespace.unknownHandler() : handler;
    TclList prefix = handler == null ? TclList.of(Value.of("::unknown")) : handler.asList();
    CommandEntry entry = findCommand(prefix.get(0).toString());
    if (entry == null) {
      throw TclException.error(
          "invalid command name \"" + words[0] + "\"", "TCL", "LOOKUP", "COMMAND", words[0]);
    }
    return invoke(
        entry, new TclList.Builder().addAll(prefix).addAll(TclList.of(words)).build().toValues());
  }

  public Value eval(String script) {
    return eval(Value.of(script));
  }

  /** Evaluates a script in the current frame. Its parsed form stays with the value. */
  public Value eval(Value script) {
    return script.isPureList() ? evalWords(script.asList()) : eval(Script.of(script));
  }

  /** Evaluates a script whose origin is known. */
  public Value eval(Source source) {
    return eval(Script.parse(source));
  }

  private Value eval(Script script) {
    CallStack current = descend();
    try {
      return script.eval(this);
    } catch (TclException e) {
      e.trace().leaveScript();
      throw e;
    } finally {
      current.nesting--;
    }
  }

  /** Evaluates a script as {@code uplevel} does. */
  public Value evalIn(Frame frame, Value script) {
    CallStack current = stack;
    Frame own = current.look(frame);
    try {
      return eval(script);
    } finally {
      current.look(own);
    }
  }

  /** Runs Java code that sees the frame's variables, and whose calls have it as their caller. */
  public <T> T inFrame(Frame frame, Supplier<T> action) {
    CallStack current = stack;
    Frame saved = current.frame;
    current.frame = frame;
    try {
      return action.get();
    } finally {
      current.frame = saved;
    }
  }

  /** Runs Java code in a new frame of the namespace, as the call {@code words} asked. */
  public Value inNamespace(Namespace namespace, TclList words, Supplier<Value> action) {
    Frame frame = new Frame(namespace, frame(), words.toValues(), null);
    Frame caller = enter(frame);
    try {
      return action.get();
    } finally {
      leave(frame, caller);
    }
  }

  /**
   * Runs the body of a control structure. The result may be a {@link Flow} marker, which the
   * command must act on or return as its own result.
   */
  public Value runBody(Value body) {
    interrupts.poll();
    return Script.of(body).run(this);
  }

  /**
   * Runs one round of a loop. It gives {@link Flow#BREAK} and {@link Flow#CONTINUE} however they
   * arose; any other marker the command must return. Errors mention the {@code bodyName}.
   */
  public Value runLoopBody(Value body, String bodyName) {
    try {
      return runBody(body);
    } catch (TclException e) {
      if (e.code() == TclException.BREAK || e.code() == TclException.CONTINUE) {
        return e.code() == TclException.BREAK ? Flow.BREAK : Flow.CONTINUE;
      }
      e.trace().nameBody(bodyName);
      throw e;
    }
  }

  /** The text that {@code source} would evaluate. */
  public String readScript(String path, @Nullable String encoding) {
    if (host == null) {
      throw TclException.error(
          "couldn't read file \"" + path + "\": this interpreter has no file system");
    }
    return host.readScript(this, path, encoding);
  }

  /** Evaluates a file in the current frame, as {@code source} does. */
  public Value source(String path) {
    return source(path, null, false);
  }

  /** Evaluates a file, which may be a program's {@linkplain Source#topLevel main script}. */
  public Value source(String path, @Nullable String encoding, boolean topLevel) {
    String text = readScript(path, encoding);
    String outerFile = scriptFile;
    scriptFile = path;
    try {
      return eval(new Source(text, path, 1, topLevel));
    } catch (TclException e) {
      return e.addContext(
              "file \"" + ErrorTrace.abbreviate(path, PATH_SHOWN) + "\" line " + e.trace().line())
          .leaveProcedure();
    } finally {
      scriptFile = outerFile;
    }
  }

  /** Sets {@code errorInfo} and {@code errorCode}, as whoever catches an error should. */
  public void recordError(TclException e) {
    if (e.isError()) {
      setQuietly("::errorInfo", Value.of(e.errorInfo()));
      setQuietly("::errorCode", e.errorCode());
    }
  }

  private void setQuietly(String name, Value value) {
    try {
      globals.set(name, value);
    } catch (TclException ignored) {
      // A script's failing trace must not hide the error that is being recorded.
    }
  }

  /** Tells the observer of every command from now on, as a debugger needs. */
  public void watch(CommandTrace observer) {
    tracer.addStepper(observer);
  }

  public void unwatch(CommandTrace observer) {
    tracer.removeStepper(observer);
  }

  /** Has the action run on the interpreter's thread, before its next command. It may throw. */
  public void interrupt(Consumer<Interp> action) {
    interrupts.add(action);
  }

  /** Runs any actions of {@link #interrupt}; a command that waits calls this when it is woken. */
  public void pollInterrupts() {
    interrupts.poll();
  }

  void requireOpen() {
    if (closed) {
      String message = "attempt to call eval in deleted interpreter";
      throw TclException.error(message, "TCL", "IDELETE", message);
    }
  }

  private CallStack descend() {
    CallStack current = stack;
    if (closed || current.nesting >= recursionLimit) {
      refuseToDescend();
    }
    current.nesting++;
    return current;
  }

  private void refuseToDescend() {
    requireOpen();
    throw TclException.error(
        "too many nested evaluations (infinite loop?)", "TCL", "LIMIT", "STACK");
  }

  Frame enter(Frame frame) {
    CallStack current = descend();
    Frame caller = current.frame;
    current.frame = frame;
    frame.namespace().enter();
    return caller;
  }

  void leave(Frame frame, Frame caller) {
    stack.frame = caller;
    stack.nesting--;
    frame.release();
    frame.namespace().leave();
  }
}
