package org.jruntest.tcl.oo;

import org.jruntest.tcl.eval.CommandEntry;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.FrameContext;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.WrongArguments;
import org.jruntest.tcl.value.ErrorTrace;
import org.jruntest.tcl.value.TclDict;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The run of one link of a call chain. */
final class MethodCall implements FrameContext {
  private static final int NAME_SHOWN = 60;

  final TclObject object;
  final CallChain chain;
  final int index;
  final Value[] words;

  /** The word with which the arguments start. */
  final int first;

  /** Where a scripted body runs. */
  private @Nullable Frame bodyFrame;

  MethodCall(TclObject object, CallChain chain, int index, Value[] words, int first) {
    this.object = object;
    this.chain = chain;
    this.index = index;
    this.words = words;
    this.first = first;
  }

  Interp interp() {
    return object.system.interp;
  }

  CallChain.Link link() {
    return chain.links().get(index);
  }

  Method method() {
    return link().method();
  }

  boolean isFromOutside() {
    return chain.request().kind() == CallChain.Kind.PUBLIC;
  }

  TclList arguments() {
    return TclList.of(words).subList(first, words.length);
  }

  /** The arguments, once their count has been checked. */
  TclList arguments(int fewest, int most, String usage) {
    int count = words.length - first;
    if (count < fewest || count > most) {
      throw new WrongArguments(words, TclList.of(words).subList(0, first).toStrings(), usage);
    }
    return arguments();
  }

  /** Runs the method. Tail calls of further methods take no stack. */
  Value run() {
    MethodCall call = this;
    while (true) {
      Value result = call.runBody();
      Frame frame = call.bodyFrame;
      Value[] next = frame == null ? null : frame.tailCall();
      if (next == null) {
        return result;
      }
      CommandEntry target = call.object.namespace.resolveCommand(next[0].toString());
      if (target == null
          || !target.traces().isEmpty()
          || !(target.command() instanceof ObjectCommand command)) {
        return interp().invoke(target, next);
      }
      call = command.prepare(next);
    }
  }

  private Value runBody() {
    boolean wasFiltering = object.filtering;
    object.filtering = link().isFilter() || chain.request().unfiltered();
    try {
      return method().requireBody().run(this);
    } finally {
      object.filtering = wasFiltering;
    }
  }

  /** Runs a later link of the chain. */
  Value continueAt(int later, Value[] newWords, int newFirst) {
    if (later >= chain.links().size()) {
      throw Errors.of("no next " + chain.noun() + " implementation", "NOTHING_NEXT");
    }
    return new MethodCall(object, chain, later, newWords, newFirst).run();
  }

  /** Links the variables that the method's declarer lists, unless a parameter has the name. */
  @Override
  public void begin(Frame frame) {
    bodyFrame = frame;
    for (String variable : method().declarer().variables) {
      Value name = Value.of(variable);
      if (frame.peek(name) == null) {
        frame.link(name, object.namespace.storage(name, "access"));
      }
    }
  }

  @Override
  public String describe() {
    Members declarer = method().declarer();
    String what =
        chain.request().kind().isSpecial() ? chain.noun() : "method " + quote(method().name());
    return declarer.kind() + " " + quote(declarer.owner.name()) + " " + what;
  }

  private static String quote(String name) {
    return "\"" + ErrorTrace.abbreviate(name, NAME_SHOWN) + "\"";
  }

  @Override
  public TclDict identify(TclDict description) {
    Members declarer = method().declarer();
    return description.with("method", method().name()).with(declarer.kind(), declarer.owner.name());
  }
}
