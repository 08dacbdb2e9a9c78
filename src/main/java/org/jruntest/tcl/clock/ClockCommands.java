package org.jruntest.tcl.clock;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import org.jruntest.tcl.eval.Args;
import org.jruntest.tcl.eval.Ensemble;
import org.jruntest.tcl.eval.Interp;
import org.jruntest.tcl.eval.Options;
import org.jruntest.tcl.value.TclException;
import org.jruntest.tcl.value.Value;

/** Defines {@code clock}. */
public final class ClockCommands {
  private static final int MANY = Integer.MAX_VALUE;
  private static final String ZONE_USAGE = "?-gmt boolean? ?-locale LOCALE? ?-timezone ZONE?";
  private static final String DEFAULT_FORMAT = "%a %b %d %H:%M:%S %Z %Y";

  private ClockCommands() {}

  public static void install(Interp interp) {
    interp.define("clock", new Ensemble(ClockCommands::addSubcommands));
  }

  private static void addSubcommands(Ensemble clock) {
    clock
        .add("seconds", "", (in, args) -> Value.of(now()))
        .add("milliseconds", "", (in, args) -> Value.of(System.currentTimeMillis()))
        .add("microseconds", "", (in, args) -> Value.of(microseconds()))
        .add("clicks", "?-switch?", ClockCommands::clicks)
        .add("format", "clockval ?-format string? " + ZONE_USAGE, 1, MANY, ClockCommands::format)
        .add(
            "scan",
            "string ?-base seconds? ?-format string? " + ZONE_USAGE,
            1,
            MANY,
            ClockCommands::scan)
        .add("add", "clockval ?number units?... " + ZONE_USAGE, 1, MANY, ClockCommands::add);
  }

  private static long now() {
    return System.currentTimeMillis() / 1000;
  }

  private static long microseconds() {
    Instant now = Instant.now();
    return now.getEpochSecond() * 1_000_000 + now.getNano() / 1000;
  }

  private static Value clicks(Interp interp, Args args) {
    boolean coarse =
        args.has(0)
            && Options.match(args.get(0), "option", "-milliseconds", "-microseconds")
                .equals("-milliseconds");
    return Value.of(coarse ? System.currentTimeMillis() : microseconds());
  }

  private static Value format(Interp interp, Args args) {
    ClockOptions options = ClockOptions.of(args, "-format", "-gmt", "-locale", "-timezone");
    Value format = options.get("-format");
    Moment moment = new Moment(args.get(0).asLong(), options.zone(interp));
    return Value.of(
        TimeFormatter.format(format == null ? DEFAULT_FORMAT : format.toString(), moment));
  }

  private static Value scan(Interp interp, Args args) {
    ClockOptions options =
        ClockOptions.of(args, "-base", "-format", "-gmt", "-locale", "-timezone");
    Value base = options.get("-base");
    Value format = options.get("-format");
    Moment from = new Moment(base == null ? now() : base.asLong(), options.zone(interp));
    try {
      return Value.of(
          format == null
              ? new FreeFormScanner(args.string(0)).scan(from)
              : new FormatScanner(format.toString()).scan(args.string(0), from));
    } catch (DateTimeException | ArithmeticException e) {
      throw Moment.outOfRange();
    }
  }

  private static Value add(Interp interp, Args args) {
    ClockOptions options = ClockOptions.amongAmounts(args, "-gmt", "-locale", "-timezone");
    Moment moment = new Moment(args.get(0).asLong(), options.zone(interp));
    for (int i = 1; i < args.size(); i += 2) {
      if (args.get(i).isInteger()) {
        moment = moment.plus(args.get(i).asLong(), unit(args.string(i + 1)));
      }
    }
    return Value.of(moment.epochSecond());
  }

  private static ChronoUnit unit(String word) {
    for (String name : List.of("years", "months", "weeks", "days", "hours", "minutes", "seconds")) {
      if (name.equals(word) || name.equals(word + "s")) {
        return ChronoUnit.valueOf(name.toUpperCase(Locale.ROOT));
      }
    }
    throw TclException.error(
        "unknown unit \""
            + word
            + "\", must be  years, months, weeks, days, hours, minutes or seconds",
        "CLOCK",
        "badUnit",
        word);
  }
}
