package org.jruntest.tcl.data;

import java.util.Arrays;
import java.util.Collections;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Frame;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Update;
import org.jruntest.tcl.eval.Watching;
import org.jruntest.tcl.state.Access;
import org.jruntest.tcl.value.Index;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;

/** The commands that build lists and take them apart. */
final class ListCommands {
  private ListCommands() {}

  static void install(Interp interp) {
    interp.define("list", "?arg ...?", (in, args) -> args.from(0).toValue());
    interp.define("llength", "list", (in, args) -> Value.of(args.list(0).size()));
    interp.define("lindex", "list ?index ...?", ListCommands::lindex);
    interp.define("lrange", "list first last", ListCommands::lrange);
    interp.define(
        "lappend",
        "varName ?value ...?",
        Update.handler(Update.Kind.APPEND_ELEMENT, ListCommands::lappend));
    interp.define("linsert", "list index ?element ...?", ListCommands::linsert);
    interp.define("lreplace", "list first last ?element ...?", ListCommands::lreplace);
    interp.define("lset", "listVar ?index? ?index ...? value", ListCommands::lset);
    interp.define("lassign", "list ?varName ...?", ListCommands::lassign);
    interp.define("lrepeat", "count ?value ...?", ListCommands::lrepeat);
    interp.define("lreverse", "list", ListCommands::lreverse);
    interp.define(
        "lsearch", "?-option value ...? list pattern", (in, args) -> ListSearch.run(in, args));
    interp.define("lsort", "?-option value ...? list", (in, args) -> ListSort.run(in, args));
    interp.define("concat", "?arg ...?", (in, args) -> ListFormat.concat(args.from(0)));
    interp.define("join", "list ?joinString?", ListCommands::join);
    interp.define("split", "string ?splitChars?", ListCommands::split);
  }

  private static Value lindex(Interp interp, Args args) {
    if (args.size() == 2 && Index.isValid(args.get(1))) {
      Value element = ListPath.element(args.list(0), args.get(1));
      return element == null ? Value.EMPTY : element;
    }
    return ListPath.get(args.get(0), ListPath.of(args.from(1)));
  }

  private static Value lrange(Interp interp, Args args) {
    TclList list = args.list(0);
    Span span = Span.of(args.get(1), args.get(2), list.size());
    return list.subList(span.from(), span.to()).toValue();
  }

  private static Value lappend(Interp interp, Args args) {
    Frame frame = interp.frame();
    try (Watching.Pause unused = frame.adding(args.get(0), Access.ADD_ELEMENTS, "lappend")) {
      Value old = frame.findToChange(args.get(0));
      TclList list = old == null ? TclList.EMPTY : old.asList();
      if (old != null && !args.has(1)) {
        return old;
      }
      for (int i = 1; i < args.size(); i++) {
        list = list.appended(args.get(i));
      }
      return frame.set(args.get(0), list.toValue());
    }
  }

  private static Value linsert(Interp interp, Args args) {
    TclList list = args.list(0);
    int at = Span.clamp(Index.resolve(args.get(1), list.size()), 0, list.size());
    return splice(list, new Span(at, at), args.from(2));
  }

  private static Value lreplace(Interp interp, Args args) {
    TclList list = args.list(0);
    return splice(list, Span.of(args.get(1), args.get(2), list.size()), args.from(3));
  }

  private static Value splice(TclList list, Span removed, TclList inserted) {
    TclList before = list.subList(0, removed.from());
    TclList after = list.subList(removed.to(), list.size());
    if (inserted.isEmpty() && before.isEmpty()) {
      return after.toValue();
    } else if (after.isEmpty()) {
      return before.appendedAll(inserted).toValue();
    }
    return new TclList.Builder(before.size() + inserted.size() + after.size())
        .addAll(before)
        .addAll(inserted)
        .addAll(after)
        .toValue();
  }

  private static Value lset(Interp interp, Args args) {
    Frame frame = interp.frame();
    Value list = frame.get(args.get(0));
    TclList path = ListPath.of(args.range(1, args.size() - 1));
    return frame.set(args.get(0), ListPath.set(list, path, args.last()));
  }

  private static Value lassign(Interp interp, Args args) {
    TclList list = args.list(0);
    int names = args.size() - 1;
    for (int i = 0; i < names; i++) {
      interp.frame().set(args.get(i + 1), i < list.size() ? list.get(i) : Value.EMPTY);
    }
    return names < list.size() ? list.subList(names, list.size()).toValue() : Value.EMPTY;
  }

  private static Value lrepeat(Interp interp, Args args) {
    int count = args.integer(0);
    if (count < 0) {
      throw TclException.error(
          "bad count \"" + count + "\": must be integer >= 0",
          "TCL",
          "OPERATION",
          "LREPEAT",
          "NEGARG");
    }
    TclList group = args.from(1);
    TclList.checkSize((long) count * group.size());
    Value[] elements = new Value[count * group.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = group.get(i % group.size());
    }
    return TclList.of(elements).toValue();
  }

  private static Value lreverse(Interp interp, Args args) {
    Value[] elements = args.list(0).toValues();
    Collections.reverse(Arrays.asList(elements));
    return TclList.of(elements).toValue();
  }

  private static Value join(Interp interp, Args args) {
    TclList list = args.list(0);
    if (list.size() == 1) {
      return list.get(0);
    }
    String separator = args.string(1, " ");
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < list.size(); i++) {
      String element = list.get(i).toString();
      Value.checkLength((long) out.length() + separator.length() + element.length());
      (i == 0 ? out : out.append(separator)).append(element);
    }
    return Value.of(out.toString());
  }

  private static Value split(Interp interp, Args args) {
    return Splitter.split(args.string(0), args.string(1, " \n\t\r")).toValue();
  }
}
