package org.jruntest.framework;

import java.util.List;
import java.util.Locale;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The procedures that record a test's outcome. */
final class ResultProcedures {
  private static final String CONDITION = "compiler_conditional_xfail_data";

  private final Interp interp;
  private final Globals globals;

  ResultProcedures(Interp interp) {
    this.interp = interp;
    this.globals = new Globals(interp);
  }

  void define() {
    interp.defineProcedure(
        "pass", "message", (unused, args) -> record(expectationNow().ofPass(), args.get(0)));
    interp.defineProcedure(
        "fail", "message", (unused, args) -> record(expectationNow().ofFail(), args.get(0)));
    for (Outcome outcome :
        List.of(
            Outcome.XPASS,
            Outcome.XFAIL,
            Outcome.UNRESOLVED,
            Outcome.UNTESTED,
            Outcome.UNSUPPORTED)) {
      interp.defineProcedure(
          procedureName(outcome), "message", (unused, args) -> record(outcome, args.get(0)));
    }
    for (Outcome outcome : List.of(Outcome.KPASS, Outcome.KFAIL)) {
      interp.defineProcedure(
          procedureName(outcome), "bugid message", (unused, args) -> recordKnown(outcome, args));
    }
    interp.defineProcedure("record_test", "type message args", (unused, args) -> recordTest(args));
  }

  private static String procedureName(Outcome outcome) {
    return outcome.name().toLowerCase(Locale.ROOT);
  }

  private Value record(Outcome outcome, Value message) {
    return interp.call("record_test", outcome.name(), message);
  }

  private Value recordKnown(Outcome outcome, Args args) {
    globals.set("kfail_flag", 1);
    globals.set("kfail_prms", args.get(0));
    return record(outcome, args.get(1));
  }

  /** The expectation, once any conditional expected failure has been decided. */
  private Expectation expectationNow() {
    if (globals.has(CONDITION)) {
      if (interp.call("check_conditional_xfail", globals.get(CONDITION)).asBoolean()) {
        globals.set("xfail_flag", 1);
      }
      globals.unset(CONDITION);
    }
    return expectation();
  }

  private Expectation expectation() {
    return new Expectation(
        globals.isOn("xfail_flag"),
        bugReport("xfail_prms"),
        globals.isOn("kfail_flag"),
        bugReport("kfail_prms"),
        bugReport("prms_id"),
        bugReport("bug_id"));
  }

  private @Nullable String bugReport(String variable) {
    Value id = interp.globals().find(variable);
    return id == null || isZero(id) ? null : id.toString();
  }

  static boolean isZero(Value id) {
    return id.isLong() && id.asLong() == 0;
  }

  private Value recordTest(Args args) {
    Outcome claimed = Outcome.labelled(args.string(0));
    if (claimed == null) {
      return interp.call("perror", "record_test called with bad type `" + args.get(0) + "'");
    }
    Outcome outcome = judge(claimed);
    Event.Result result = describe(outcome, testName(args.get(1)));
    interp.call("incr_count", outcome.name());
    if (result.failsRun()) {
      globals.set("exit_status", 1);
    }
    announce(result);
    globals.zero("warncnt", "errcnt", "xfail_flag", "kfail_flag", "xfail_prms", "kfail_prms");
    return Value.FALSE;
  }

  private Outcome judge(Outcome claimed) {
    Trouble trouble =
        new Trouble(
            globals.number("errcnt"),
            globals.number("warncnt"),
            globals.number("perror_threshold"),
            globals.number("warning_threshold"));
    if (trouble.isExcessive()) {
      Verbose.say(interp, 1, trouble.describe());
    }
    return trouble.judge(claimed);
  }

  private String testName(Value message) {
    Value prefix = interp.globals().find("pf_prefix");
    return (prefix == null ? message : ListFormat.concat(List.of(prefix, message))).toString();
  }

  private String dialogue() {
    // Only the XML file shows it. Reading it would make each script depend on the one before.
    Value buffer = globals.isOn("xml") ? interp.globals().find("expect_out", "buffer") : null;
    return buffer == null ? "" : buffer.toString();
  }

  private Event.Result describe(Outcome outcome, String name) {
    String pass = globals.text("multipass_name");
    boolean excused =
        outcome.failsRun()
            && KnownFailures.of(interp).include(outcome, Event.Result.title(pass, name));
    return new Event.Result(
        outcome, name, globals.text("prms_id"), dialogue(), pass, Events.of(interp).lap(), excused);
  }

  private void announce(Event.Result result) {
    Outcome outcome = result.outcome();
    String title = Event.Result.title(result.pass(), result.name());
    String line = outcome.name() + ": " + title + expectation().annotation(outcome);
    interp.call("clone_output", line);
    Events.of(interp).on(result);
    Value observer = interp.globals().find("local_record_procs", procedureName(outcome));
    if (observer != null) {
      interp.call(observer.toString(), line);
    }
  }
}
