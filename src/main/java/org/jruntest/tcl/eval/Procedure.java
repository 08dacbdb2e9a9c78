package org.jruntest.tcl.eval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** A {@code proc}, or the function of an {@code apply}. Its body is parsed on the first call. */
public final class Procedure implements Command {
  private static final int NAME_SHOWN = 60;

  private final List<Parameter> parameters;
  private final boolean variadic;
  private final int fixedCount;
  private final Source body;
  private final @Nullable Handler javaBody;
  private @Nullable Script script;

  final LocalLayout layout = new LocalLayout();

  /** Its command, which tells its namespace; null for a function. */
  @Nullable CommandEntry entry;

  /** What its Java body, if it has one, is called in every interpreter. */
  @Nullable String javaKey;

  public Procedure(List<Parameter> parameters, Source body) {
    this(parameters, body, null);
  }

  Procedure(List<Parameter> parameters, Source body, @Nullable Handler javaBody) {
    this.parameters = parameters;
    this.body = body;
    this.javaBody = javaBody;
    this.variadic =
        !parameters.isEmpty() && parameters.get(parameters.size() - 1).name().equals("args");
    this.fixedCount = parameters.size() - (variadic ? 1 : 0);
    for (Parameter parameter : parameters) {
      layout.add(parameter.name());
    }
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  Procedure copy() {
    Procedure copy = new Procedure(parameters, body, javaBody);
    copy.javaKey = javaKey;
    return copy;
  }

  Source source() {
    return body;
  }

  public String body() {
    return body.text();
  }

  /** The procedure's present full name; null for a function. */
  public @Nullable String fullName() {
    return entry == null ? null : entry.fullName();
  }

  @SuppressWarnings("ReferenceEquality") // Another script with equal text is not this body.
  boolean hasSource(Source source) {
    return source == body;
  }

  @Override
  public Value call(Interp interp, Value[] words) {
    return call(interp, home(), words, 1);
  }

  private Namespace home() {
    return Objects.requireNonNull(entry).namespace();
  }

  /** Calls it in the namespace, with the arguments that start at the word {@code first}. */
  public Value call(Interp interp, Namespace namespace, Value[] words, int first) {
    Frame frame = bind(interp, namespace, words, first, null);
    Value result = run(interp, frame);
    return frame.tailCall == null ? result : makeTailCalls(interp, frame);
  }

  private static Value makeTailCalls(Interp interp, Frame returned) {
    Frame frame = returned;
    Value result = Value.EMPTY;
    while (frame.tailCall != null) {
      Value[] next = frame.tailCall;
      CommandEntry target = frame.namespace().resolveCommand(next[0].toString());
      if (target == null) {
        return interp.invoke(next);
      } else if (target.traces != null || !(target.command instanceof Procedure procedure)) {
        return interp.invoke(target, next);
      } else {
        frame = procedure.bind(interp, procedure.home(), next, 1, null);
        result = procedure.run(interp, frame);
      }
    }
    return result;
  }

  /**
   * Calls it as a method, whose name ends before the word {@code first}. The caller makes any tail
   * call.
   */
  public Value callMethod(
      Interp interp, Namespace namespace, Value[] words, int first, FrameContext method) {
    Frame frame = bind(interp, namespace, words, first, method);
    frame.setContext(method);
    method.begin(frame);
    return run(interp, frame);
  }

  private Frame bind(
      Interp interp, Namespace namespace, Value[] words, int first, @Nullable FrameContext method) {
    int given = words.length - first;
    if (given > fixedCount && !variadic) {
      throw wrongCount(words, first, method != null);
    }
    Frame frame = new Frame(namespace, interp.frame(), words, this);
    for (int i = 0; i < fixedCount; i++) {
      Value value = i < given ? words[first + i] : parameters.get(i).fallback();
      if (value == null) {
        throw wrongCount(words, first, method != null);
      }
      frame.bind(i, value);
    }
    if (variadic) {
      frame.bind(
          fixedCount,
          given <= fixedCount
              ? Value.EMPTY
              : TclList.of(words).subList(first + fixedCount, words.length).toValue());
    }
    return frame;
  }

  private Value run(Interp interp, Frame frame) {
    Frame caller = interp.enter(frame);
    try {
      Value result =
          javaBody != null ? javaBody.run(interp, argumentsOfCall(frame)) : script().run(interp);
      return result == Flow.RETURN ? interp.returned : Flow.settle(interp, result);
    } catch (TclException e) {
      return leave(e, frame);
    } finally {
      interp.leave(frame, caller);
    }
  }

  private Script script() {
    if (script == null) {
      script = Script.parse(body);
    }
    return script;
  }

  private Value leave(TclException e, Frame frame) {
    if (e.code() == TclException.RETURN) {
      return e.leaveProcedure();
    } else if (e.code() < TclException.OK || e.code() > TclException.CONTINUE) {
      throw e;
    }
    TclException error = Flow.unexpected(e);
    FrameContext method = frame.context();
    if (method != null) {
      throw error.addContext(method.describe() + " line " + error.trace().line());
    }
    String name =
        ErrorTrace.abbreviate(frame.words().get(entry == null ? 1 : 0).toString(), NAME_SHOWN);
    int line = javaBody == null ? error.trace().line() : 1;
    throw error.addContext(
        (entry == null ? "lambda term \"" : "procedure \"") + name + "\" line " + line);
  }

  /** Unless a default applies, the call's own words are the arguments. */
  private Args argumentsOfCall(Frame frame) {
    return frame.words.length > fixedCount ? new Args(frame.words, 1, "") : argumentsIn(frame);
  }

  /** What a Java body receives: the parameters' values, with {@code args} spliced in. */
  Args argumentsIn(Frame frame) {
    TclList.Builder words =
        new TclList.Builder().add(frame.level() == 0 ? Value.EMPTY : frame.words().get(0));
    for (int i = 0; i < parameters.size(); i++) {
      String name = parameters.get(i).name();
      Value bound = frame.procedure() == this ? frame.bare(i) : null;
      Value value = bound != null ? bound : frame.get(name);
      if (i < fixedCount) {
        words.add(value);
      } else {
        words.addAll(value.asList());
      }
    }
    return new Args(words.build().toValues(), 1, "");
  }

  private TclException wrongCount(Value[] words, int first, boolean isMethod) {
    List<String> usage = new ArrayList<>(TclList.of(words).subList(0, first).toStrings());
    if (first > 1 && !isMethod) {
      usage.set(1, "lambdaExpr");
    }
    String rest = "";
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.fallback() != null) {
        usage.add("?" + parameter.name() + "?");
      } else if (i < fixedCount) {
        usage.add(parameter.name());
      } else {
        rest = "?arg ...?";
      }
    }
    return new WrongArguments(words, usage, rest);
  }
}
