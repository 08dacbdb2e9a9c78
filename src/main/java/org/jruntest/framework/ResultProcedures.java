package org.jruntest.framework;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jruntest.report.Event;
import org.jruntest.report.Outcome;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Variable;
import org.jruntest.tcl.value.ListFormat;
import org.jruntest.tcl.value.Value;
import org.jspecify.annotations.Nullable;

/** The procedures that record a test's outcome. */
final class ResultProcedures {
  private static final String CONDITION = "compiler_conditional_xfail_data";

  private static final List<String> PROCEDURE_NAMES =
      Stream.of(Outcome.values()).map(outcome -> outcome.name().toLowerCase(Locale.ROOT)).toList();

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
    interp.defineProcedure(
        Proc.RECORD_TEST, "type message args", (unused, args) -> recordTest(args));
  }

  private static String procedureName(Outcome outcome) {
    return PROCEDURE_NAMES.get(outcome.ordinal());
  }

  private Value record(Outcome outcome, Value message) {
    return interp.call(Proc.RECORD_TEST, outcome.name(), message);
  }

  private Value recordKnown(Outcome outcome, Args args) {
    globals.set(Global.KFAIL_FLAG, 1);
    globals.set(Global.KFAIL_PRMS, args.get(0));
    return record(outcome, args.get(1));
  }

  /** The expectation, once any conditional expected failure has been decided. */
  private Expectation expectationNow() {
    if (globals.has(CONDITION)) {
      if (interp.call(Proc.CHECK_CONDITIONAL_XFAIL, globals.get(CONDITION)).asBoolean()) {
        globals.set(Global.XFAIL_FLAG, 1);
      }
      globals.unset(CONDITION);
    }
    return expectation();
  }

  private Expectation expectation() {
    return new Expectation(
        globals.isOn(Global.XFAIL_FLAG),
        bugReport(Global.XFAIL_PRMS),
        globals.isOn(Global.KFAIL_FLAG),
        bugReport(Global.KFAIL_PRMS),
        bugReport(Global.PRMS_ID),
        bugReport(Global.BUG_ID));
  }

  private @Nullable String bugReport(Global variable) {
    Value id = interp.globals().find(variable);
    return id == null || isZero(id) ? null : id.toString();
  }

  static boolean isZero(Value id) {
    return id.isLong() && id.asLong() == 0;
  }

  private Value recordTest(Args args) {
    boolean doubtful = Doubt.of(interp).spoils(args.string(0));
    String type = isSpoilt() || doubtful ? Outcome.UNRESOLVED.name() : args.string(0);
    interp.call(Proc.INCR_COUNT, type);
    Outcome outcome = Outcome.labelled(type);
    if (outcome == null) {
      interp.call(Proc.PERROR, "record_test called with bad type `" + type + "'");
      globals.zero(Global.ERRCNT);
      return Value.EMPTY;
    }
    Event.Result result = describe(outcome, testName(args.get(1)));
    if (result.failsRun()) {
      globals.set(Global.EXIT_STATUS, 1);
    }
    announce(result);
    globals.zero(
        Global.WARNCNT,
        Global.ERRCNT,
        Global.XFAIL_FLAG,
        Global.KFAIL_FLAG,
        Global.XFAIL_PRMS,
        Global.KFAIL_PRMS);
    return Value.FALSE;
  }

  private boolean isSpoilt() {
    Trouble trouble =
        new Trouble(
            globals.get(Global.ERRCNT),
            globals.get(Global.WARNCNT),
            globals.get(Global.PERROR_THRESHOLD),
            globals.get(Global.WARNING_THRESHOLD));
    boolean spoilt = trouble.isExcessive();
    if (spoilt) {
      Verbose.say(interp, 1, trouble.describe());
    }
    return spoilt;
  }

  private String testName(Value message) {
    Value prefix = interp.globals().find("pf_prefix");
    return (prefix == null ? message : ListFormat.concat(List.of(prefix, message))).toString();
  }

  private String dialogue() {
    // Only the XML file shows it. Reading it would make each script depend on the one before.
    // No trace runs, or --find-races would take this for the script's use of a match.
    Variable element =
        globals.isOn(Global.XML) ? interp.globals().peek(Value.of("expect_out(buffer)")) : null;
    Value buffer = element == null ? null : element.value();
    return buffer == null ? "" : buffer.toString();
  }

  private Event.Result describe(Outcome outcome, String name) {
    String pass = globals.text(Global.MULTIPASS_NAME);
    boolean excused =
        outcome.failsRun()
            && KnownFailures.of(interp).include(outcome, Event.Result.title(pass, name));
    return new Event.Result(
        outcome,
        name,
        globals.text(Global.PRMS_ID),
        dialogue(),
        pass,
        Events.of(interp).lap(),
        excused);
  }

  private void announce(Event.Result result) {
    Outcome outcome = result.outcome();
    String annotation = expectation().annotation(outcome);
    String name =
        annotation.isEmpty()
            ? result.name()
            : ListFormat.concat(List.of(Value.of(result.name()), Value.of(annotation))).toString();
    String line = outcome.name() + ": " + Event.Result.title(result.pass(), name);
    interp.call(Proc.CLONE_OUTPUT, line);
    Events.of(interp).on(result);
    Value observer = interp.globals().find("local_record_procs", procedureName(outcome));
    if (observer != null) {
      interp.call(observer.toString(), line);
    }
  }
}
