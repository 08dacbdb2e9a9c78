package org.jruntest.tcl.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.CallSite;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.TclList;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** One run of {@code try}. */
final class TryCommand {
  /** An {@code on} or {@code trap} clause. */
  private record Clause(
      String keyword, int code, TclList errorPrefix, TclList variables, Value body) {
    boolean handles(Outcome outcome) {
      TclException e = outcome.exception();
      if (outcome.code() != code || e == null || errorPrefix.isEmpty()) {
        return outcome.code() == code;
      }
      List<String> errorCode = e.errorCode().asList().toStrings();
      return errorCode.size() >= errorPrefix.size()
          && errorCode.subList(0, errorPrefix.size()).equals(errorPrefix.toStrings());
    }
  }

  private final Interp interp;
  private final List<Clause> clauses = new ArrayList<>();
  private @Nullable Value cleanUp;

  private TryCommand(Interp interp, Args args) {
    this.interp = interp;
    for (int at = 1; at < args.size(); at += 4) {
      String keyword = Options.match(args.get(at), "handler type", "finally", "on", "trap");
      if (keyword.equals("finally")) {
        cleanUp = finalClause(args, at);
      } else {
        clauses.add(clause(keyword, args, at));
      }
    }
    if (!clauses.isEmpty() && clauses.get(clauses.size() - 1).body().is("-")) {
      throw malformed("last non-finally clause must not have a body of \"-\"", "BADFALLTHROUGH");
    }
  }

  static Value run(Interp interp, Args args) {
    return new TryCommand(interp, args).run(args.get(0));
  }

  private static Value finalClause(Args args, int at) {
    if (args.has(at + 2)) {
      throw malformed("finally clause must be last", "FINALLY NONTERMINAL");
    } else if (!args.has(at + 1)) {
      throw malformed(
          "wrong # args to finally clause: must be \"... finally script\"", "FINALLY ARGUMENT");
    }
    return args.last();
  }

  private static Clause clause(String keyword, Args args, int at) {
    boolean trap = keyword.equals("trap");
    if (!args.has(at + 3)) {
      throw malformed(
          "wrong # args to "
              + keyword
              + " clause: must be \"... "
              + keyword
              + (trap ? " pattern" : " code")
              + " variableList script\"",
          keyword.toUpperCase(Locale.ROOT) + " ARGUMENT");
    }
    Value selector = args.get(at + 1);
    return new Clause(
        keyword,
        trap ? TclException.ERROR : ReturnOptions.parseCode(selector),
        trap ? prefix(selector) : TclList.EMPTY,
        args.list(at + 2),
        args.get(at + 3));
  }

  private static TclList prefix(Value pattern) {
    try {
      return pattern.asList();
    } catch (TclException e) {
      throw malformed("bad prefix '" + pattern + "': must be a list", "TRAP EXNFORMAT");
    }
  }

  private Value run(Value body) {
    Outcome outcome = handle(attempt(body, "\"try\" body"));
    if (cleanUp != null) {
      Outcome last = attempt(cleanUp, "\"try ... finally\" body");
      outcome = last.exception() == null ? outcome : last.during(outcome);
    }
    return outcome.resume();
  }

  private Outcome handle(Outcome outcome) {
    int chosen = 0;
    while (chosen < clauses.size() && !clauses.get(chosen).handles(outcome)) {
      chosen++;
    }
    if (chosen == clauses.size()) {
      return outcome;
    }
    while (clauses.get(chosen).body().is("-")) {
      chosen++;
    }
    Clause clause = clauses.get(chosen);
    try {
      outcome.store(interp.frame(), clause.variables());
    } catch (TclException e) {
      return new Outcome(e.result(), e).during(outcome);
    }
    return attempt(clause.body(), "\"try ... " + clause.keyword() + "\" handler").during(outcome);
  }

  private Outcome attempt(Value body, String bodyName) {
    return Outcome.of(
        interp,
        body,
        (unused, e) -> {
          CallSite site = interp.stack().currentSite();
          if (site != null && site.inlines(body) && interp.stack().isInProcedureBody()) {
            site.annotate(e);
          } else {
            e.addContext(bodyName + " line " + e.trace().line());
          }
        });
  }

  private static TclException malformed(String message, String reason) {
    return TclException.error(Value.of(message), Value.of("TCL OPERATION TRY " + reason));
  }
}
